# A simulated reviewer's waiver for faulty.json.
format: pmtaudit-review/1
reviews:
  - sha256: da18113696a95b5539e50ae63d77aff00b2bd3a85db1347a926388e2fe02cf33
    waivers:
      - rule: start-delay
        test: B-1/T1
        name: Example reviewer
        reason: The camera log shows that the wall was still sound.
