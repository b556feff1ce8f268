<?xml version="1.0" encoding="utf-8"?>
<testsuites name="hullproof" tests="7" failures="0" errors="0" skipped="5">
  <!-- Written by hullproof 0.1.0 -->
  <testsuite name="vlcc" tests="7" failures="0" errors="0" skipped="5">
    <testcase classname="vlcc" name="hogging (regression: The reference implementation of hullproof 0.1.0, run on these inputs)" />
    <testcase classname="vlcc" name="sagging (regression: The reference implementation of hullproof 0.1.0, run on these inputs)" />
    <testcase classname="vlcc" name="wave_coefficient (regression: The reference implementation of hullproof 0.1.0, run on these inputs)">
      <skipped message="not offered: wave_coefficient: expected 10.75, tolerance 0.0108." />
    </testcase>
    <testcase classname="vlcc" name="hogging_along[0.19934] (regression: The reference implementation of hullproof 0.1.0, run on these inputs)">
      <skipped message="not offered: hogging_along[0.19934]: expected 4.733933 GN*m, tolerance 0.00473 GN*m." />
    </testcase>
    <testcase classname="vlcc" name="hogging_along[0.5138] (regression: The reference implementation of hullproof 0.1.0, run on these inputs)">
      <skipped message="not offered: hogging_along[0.5138]: expected 9.499214 GN*m, tolerance 0.0095 GN*m." />
    </testcase>
    <testcase classname="vlcc" name="sagging_along[0.19934] (regression: The reference implementation of hullproof 0.1.0, run on these inputs)">
      <skipped message="not offered: sagging_along[0.19934]: expected -5.218341 GN*m, tolerance 0.00522 GN*m." />
    </testcase>
    <testcase classname="vlcc" name="sagging_along[0.5138] (regression: The reference implementation of hullproof 0.1.0, run on these inputs)">
      <skipped message="not offered: sagging_along[0.5138]: expected -10.47124 GN*m, tolerance 0.0105 GN*m." />
    </testcase>
  </testsuite>
</testsuites>
