// A load tool that offers the midship moments of UR S11. Try it with:
//     hullproof verify -k ur_s11_wave_moment --command "node examples/tool.mjs"
import { readFileSync } from "node:fs";

const METRES = { m: 1, ft: 0.3048 };
const metres = ({ value, unit }) => value * METRES[unit];

function waveMoments(inputs) {
  const L = metres(inputs.length);
  const B = metres(inputs.breadth);
  const Cb = Math.max(inputs.block_coefficient, 0.6);
  const C = 10.75 - Math.max(0, (300 - L) / 100, (L - 350) / 150) ** 1.5;
  return {
    hogging: { value: 0.19 * C * L ** 2 * B * Cb, unit: "kN*m" },
    sagging: { value: -0.11 * C * L ** 2 * B * (Cb + 0.7), unit: "kN*m" },
  };
}

const request = JSON.parse(readFileSync(0, "utf8"));
const offered = request.method === "ur_s11_wave_moment" && ["hogging", "sagging"].some((name) => name in request.outputs);
const answer = offered ? { outputs: waveMoments(request.inputs) } : { not_offered: true };
console.log(JSON.stringify({ tool: { name: "Example tool", version: "1.0" }, ...answer }));
