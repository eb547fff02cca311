# A client's rules: the standard's, with three changes and one addition.
format: pmtaudit-rules/1
name: example-client
extend: jgs-rock

parameters:
  loop_modulus_percent: 10

drop: [probe-three-cells]

rules:
  - id: hole-inspected
    level: required

  - id: deep-tests-reach-5-mpa
    clause: Specification 7.2
    level: standard
    title: {en: Tests below 15 m reach 5 MPa, ja: 深度15 m以深の最大圧力}
    heading: {en: A test below 15 m stopped short of 5 MPa, ja: 深度15 m以深で最大圧力が不足}
    applies: depth_m > 15
    measure: peak_pressure_mpa
    limits: [{at_least: 5}]
    action: {en: Repeat the test to 5 MPa., ja: 5 MPa まで載荷して再試験してください。}
