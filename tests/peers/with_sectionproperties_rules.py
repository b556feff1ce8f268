"""What sectionproperties gives of the rules' checks: the inertia, and a wall's shear stress. It knows no rule.

So the permissible stress is handed to it from the oracle. Nothing here imports hullproof.
"""

from tests.oracles.criteria import permissible_shear
from tests.oracles.reading import read_case
from tests.oracles.sections import panels_of
from tests.peers import with_sectionproperties, with_sectionproperties_shear


def solve(path):
    method, inputs = read_case(path)
    if method == "rule_section_modulus":
        whole = with_sectionproperties.designed_properties(inputs)
        return {(name, ""): whole[name] for name in ("neutral_axis", "inertia")}
    flows = with_sectionproperties_shear.solve(path)
    walls = [(p, q) for p in panels_of(inputs) if (q := flows.get(("unit_flow", p.name)))]
    return {("capacity", ""): min(float(permissible_shear(inputs, 1e6 * p.Rp)) * p.t / 1e3 / q for p, q in walls)}
