<?xml version="1.0" encoding="utf-8"?>
<testsuites name="hullproof" tests="6" failures="0" errors="0" skipped="0">
  <!-- Written by hullproof 0.1.0 -->
  <testsuite name="outcome" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="outcome" name="ship" />
  </testsuite>
  <testsuite name="checks" tests="5" failures="0" errors="0" skipped="0">
    <testcase classname="checks" name="Yield, hogging" />
    <testcase classname="checks" name="Yield, sagging" />
    <testcase classname="checks" name="Minimum modulus" />
    <testcase classname="checks" name="Ultimate, hogging" />
    <testcase classname="checks" name="Ultimate, sagging" />
  </testsuite>
  <testsuite name="claims" tests="0" failures="0" errors="0" skipped="0" />
</testsuites>
