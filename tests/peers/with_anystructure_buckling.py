"""ANYstructure's elastic buckling stresses of a plate and its longitudinal, from its semi-analytical solver.

It has plate theory's and Euler's constants, which UR S11 rounds. Its torsional and web modes are not the rule's.
"""

from anystruct import calculate_semianalytical as solver

from tests.oracles.reading import read_case

UNIT_STRESSES = {"transverse_stress_1": 0, "transverse_stress_2": 0, "shear_stress": 1, "pressure": 0}


def solve(path):
    _, inputs = read_case(path)
    bar, config = inputs.longitudinal, solver.S3SolverConfig(longitudinal_modes=tuple(range(1, 9)))
    span, width, t = (1e3 * float(x) for x in (inputs.span, inputs.width, inputs.thickness))
    R, common = float(inputs.yield_stress) / 1e6, {"in_plane_support": "Integrated", "elastic_modulus": 206_000}
    plate = solver.U3PanelInput(span, width, t, R, 1, 1, **UNIT_STRESSES, **common)
    modes = solver.build_u3_ritz_modes(plate, config)
    sizes = (1e3 * float(x) for x in (bar.web_height, bar.web_thickness, bar.flange_breadth, bar.flange_thickness))
    panel = solver.S3PanelInput(span, width, t, "T-bar", "Sniped", *sizes, R, R, 1, **UNIT_STRESSES, **common)
    section = solver.build_section_properties(panel)
    stiffened = solver.elastic_buckling_factors(panel, section, solver.build_ritz_modes(panel, section, config), config)
    found = {
        "critical.compression": min(mode.linear_stiffness / mode.geometric_stiffness for mode in modes),
        "critical.shear": solver.elastic_u3_buckling_factors(plate, modes, config)["local_plate_shear"]["factor"],
        "elastic.column": stiffened["stiffener_column_factor"],
    }
    assert max(found["critical.compression"], 3**0.5 * found["critical.shear"]) < R / 2, "yield plays no part"
    return {(output, ""): 1e6 * stress for output, stress in found.items()}
