"""What no case needs to reach, and why. Names may hold wildcards. A test refuses an entry that is no longer needed."""

from fnmatch import fnmatchcase

_SPECTRAL = "short_term_response long_term_response contour_short_term_extreme site_severity"
_FROM_A_FILE = "short_term_response long_term_response rec34_response contour_*"
_ON_A_HULL = "still_water_loads design_wave* strip_theory"
_ON_A_SECTION = (
    "section_properties corroded_modulus yield_check buckling_check load_shortening ultimate_moment shear_flow"
)
_RULE_STRESSES = "rule_section_modulus rule_shear_stress"

INPUTS = {  # the reason: the methods, and their inputs
    "It cannot move an answer by 2 %. Gravity still takes several values, and the fitted periods are a case.": [
        (f"wave_spectrum {_SPECTRAL}", "normalisation period_relation"),
        ("rule_length", "length_between_perpendiculars"),
        (_FROM_A_FILE, "gravity"),
        ("section_properties", "section.stiffener_corrosion_rate"),
        ("yield_check", "section.stiffener_corrosion_addition"),
        ("shear_flow", "section.stiffener_corrosion_addition section.profiles.web_thickness"),
    ],
    "The method has it only because it shares a table, or a file format, with another.": [
        ("section_properties corroded_modulus yield_check", "section.span"),
        ("corroded_modulus", "section.*yield_stress"),
        ("load_shortening yield_check", "*corrosion_rate"),
        ("design_wave contour_*", "record.period_kind"),
        ("rule_buckling", "section.*corrosion_rate"),
        ("contour_regular_waves", "model.period_kind rao.speed"),
        ("still_water_loads", "particulars.depth"),
        ("strip_theory", "depth particulars.depth"),
        ("section_properties corroded_modulus yield_check", "section.youngs_modulus"),
        ("load_shortening", "*corrosion_addition"),
        ("shear_flow", "section.span section.*yield_stress section.*corrosion_rate section.youngs_modulus"),
    ],
    "It is a column of the section's table that only some of the rules' checks read.": [
        (_ON_A_SECTION, "*.left_space *.right_space *.frames *.lateral_pressure"),
        (_RULE_STRESSES, "section.left_space section.right_space"),
        (f"{_RULE_STRESSES} corrosion_additions", "section.frames section.lateral_pressure"),
    ],
    "The rules' criteria share the section's table with the other methods, but take only a part of it.": [
        (f"{_RULE_STRESSES} corrosion_additions", "section.span section.*corrosion_rate section.youngs_modulus"),
        ("corrosion_additions", "half section.*thickness section.*yield_stress section.*corrosion_addition"),
        ("corrosion_additions", "section.profile* section.web_height section.flange_breadth section.stiffeners*"),
        ("rule_shear_stress", "section.stiffener_yield_stress"),
    ],
    "It is another way to give a section, and is varied under section_properties and shear_flow.": [
        ("rule_section_modulus", "section.profiles.*"),
        ("rule_shear_stress", "section.profiles section.stiffeners_at"),
        ("rule_shear_stress corrosion_additions", "section.radius"),
    ],
    "It only bounds the range, labels a result or is plotted.": [
        ("*", "regression.lengths regression.breadths regression.block_coefficients"),
        ("form sorm sampled_reliability", "reference_period"),
        ("scatter_totals", "scatter.period_kind"),
    ],
    "It cannot change by itself. What it goes with is varied.": [
        ("*fatigue*", "*curve.knee_cycles"),
        ("fpso_reliability", "conditions.share"),
        ("rule_buckling", "section.z1"),
        ("*scenario*", "sectors.start sectors.end"),
        ("*scenario* fit_wave_distributions", "scatter.period_kind"),
        ("rec34_response", "rao.speed"),
    ],
    "It belongs to the method that computes the transfer function, and is varied there.": [
        (_FROM_A_FILE, "density"),
        ("hull_scenario_design_value rec34_reliability site_severity", "*.strip_theory.* rao.strip_theory"),
    ],
    "It says how a hull's file is read, and no tool is sent it.": [
        ("*", "offsets_unit forward up aft_perpendicular baseline centreline station_spacing waterline_spacing"),
        (f"hydrostatics loading_condition {_ON_A_HULL}", "scale"),
        (f"loading_condition {_ON_A_HULL}", "breadth"),
    ],
    "It is another way to give a hull or a mass, and is varied under still_water_loads.": [
        ("hydrostatics loading_condition", "depth particulars"),
        ("loading_condition", "mass"),
        ("design_wave* strip_theory", "length"),
    ],
    "The cases have each space that UR S11 deducts for, and the sea. Every kind of frame is under ur_s11_buckling.": [
        ("rule_buckling", "section.left_space section.right_space section.frames"),
    ],
    "A loading instrument has it built in.": [("loading_condition", "gravity")],
    "It moves the interval by less than two samples differ.": [("sampled_reliability", "confidence")],
    "It sets the reference's own numerics, or a pairing that is the tool's own.": [
        ("strip_theory", "panels sections"),
        ("wave_scenarios", "seed gravity"),
    ],
}

NUMERICS = [  # how the reference solves a formula. Another program need not have these steps, so none is probed
    "hull.sections.__init__",
    "hull.sections.deck",
    "hull.sections.neighbours",
    "hull.sections.of",
    "hull.stations.*",
    "hull.surface.*",
    "loads.contour_panels.*",
    "loads.radiation.*",
    "loads.spectral._frequency_nodes",
    "reliability.design_point.*",
    "reliability.first_order.*",
    "reliability.sampling._batches",
    "reliability.starts.*",
    "reliability.subset.*",
    "strength.lines.length",
    "strength.smith._neutral_axis",
    "strength.ur_s11a_plates.utilisation_at_limit",
    "strength.ur_s11a_stiffeners._first_reached",
    "waves.estimators.lowest_dip",
]
NUMERICS += [  # and how it reads and checks a user's files, of which a tool is sent only the result
    "hull.cuts.*",
    "hull.likeness.*",
    "hull.mesh*",
    "hull.outlines.*",
    "hull.placement.*",
    "hull.weights.[!_]*",
    "hull.weights._[!s]*",
    "hull.weights._summed",
    "methods.hull.hull_file.*",
    "methods.hull.masses.*",
    "methods.strength.midship._spell_out",
    "strength.consistency.*",
    "strength.joints.seams",
    "strength.profiles.*",
]

BRANCHES = {  # the reason: the sites, each with its outcome
    "The order or the form of a data file, which a request does not have.": [
        "hull.mass._ascending: * True",
        "loads.transfer.__post_init__: self.phase is None False",
    ],
    "A guard against rounding, or against data too scant to mean anything.": [
        "loads.afloat.added_roll_damping: np.maximum(* under",
        "hull.hydrostatics.hydrostatics.level: *",
        "hull.weights._spread: np.clip(* cap",
        "loads.permissible._share: np.where(is_none* True",
        "loads.contour_response.*: np.maximum(*, 1) under",
        "strength.buckling.critical_stresses: section False",
        "loads.regression.fit_weibull_regression.fit: *",
        "waves.record.scatter_from_record: max(2, * over",
        "waves.scenarios.strata_filled: np.minimum(* over",
        "methods.reliability.service_life.*: np.minimum(both, 1) over",
        "methods.reliability.sampling._beside: p False",
        "methods.reliability.sorm.sorm: ranks False",
        "reliability.sampling.*",
        "waves.joint._fit_curve: c1 > 0 False",
    ],
    "Only a user's own ship has it: a mesh's deck, an overhanging mass, or limits and heights that are left out.": [
        "hull.offsets.wall_sided_to.raised: *",
        "loads.balance.midship_moment: self.midship is None True",
        "loads.afloat.inertia_of: mass_height is None True",
        "loads.integration.girder_ends: *",
        "loads.strips._carry_to_knife_edges: (beside * False",
        "loads.permissible._share: envelope False",
        "loads.permissible.a[lt]*",
        "methods.hull.loading_condition.*",
    ],
    "Only a review guesses a section's spaces, or asks twice for one net section. tests/strength has both.": [
        "strength.section.net_section: share not in * False",
        "strength.spaces._normal: * right",
    ],
    "Every kind of frame is under ur_s11_buckling.": ["strength.panels.__post_init__: choose(*"],
    "The tools that were written for strip theory are sent an even-keel draught. tests/loads has the trimmed hull.": [
        "loads.afloat.imbalance: * False",
        "loads.afloat.afloat: trim is None False",
        "methods.loads.load_models._floating: *",
    ],
    "Whether a second design point is found is a matter of the search.": [
        "methods.reliability.limit_states.form_outputs: result.others True",
    ],
    "The method gives each panel's largest flow. tests/strength has the flow at a station, and between two.": [
        "strength.shear_flow.extreme: *",
    ],
    "The still water outweighs the wave only towards a ship's ends. tests/rules has it.": [
        "rules.ultimate.required_ultimate_moment: np.maximum(load, 0) under",
    ],
    "It leads only to a refusal.": [
        "strength.shear_flow._refuse_pieces: *",
        "reliability.second_order.sorm.corrected: np.all(* False",
        "reliability.expression._variable: name == 'pi' False",
        "reliability.expression._binary: right.names True",
    ],
    "The ship overtakes the waves, or keeps pace with them. Sound strip theories disagree there.": [
        "loads.strips._strip.psi: *",
    ],
    "The rule gives no figure for a member that cannot stand, so no tool is held to ours. tests/strength has them.": [
        "strength.ur_s11a_stiffeners.stiffener_utilisations: np.maximum(stiffener_inertia(* under",
        "strength.ur_s11a_stiffeners.stiffener_utilisations: np.where(inertia > least, * False",
        "strength.ur_s11a_stiffeners.stiffener_utilisations.induced: np.select(* 0",
        "strength.ur_s11a_stiffeners.warping_stress: np.where(margin > 0, * False",
    ],
    "Odd structure, which tests/strength has: a long tube, no longitudinals, or one in the sea or on a plate's edge.": [
        "strength.members.members_of: max(* under",
        "strength.members.members_of: min(* over",
        "strength.ur_s11a_plates.curved_reductions: np.where(u <= 8.7, * False",
        "strength.section_buckling.*: not bars True",
        "strength.section_buckling._pressure: side == * True",
    ],
    "The motions and the other loads are judged under strip_theory, at its tolerance.": [
        "loads.responses.of: choose(*",
        "methods.loads.load_models.response: ship.response in * False",
    ],
    "The vertical moment is scaled by its own formula, in hogging and in sagging.": [
        "rules.site_loads._amplitude: choose(* vertical_bending_moment",
    ],
    "A tool may use either of JONSWAP's factors, so no case names the fitted one.": [
        "waves.spectra.unit_spectrum: choose(* fitted",
    ],
}


def _matches(name, patterns):
    return any(fnmatchcase(name, pattern) for pattern in patterns.split())


def input_exemptions(method, name):
    entries = (entry for entries in INPUTS.values() for entry in entries)
    return [entry for entry in entries if _matches(method, entry[0]) and _matches(name, entry[1])]


def branch_exemptions(branch):
    text = " ".join(branch).replace("[", "(")
    return [pattern for patterns in BRANCHES.values() for pattern in patterns if fnmatchcase(text, pattern)]
