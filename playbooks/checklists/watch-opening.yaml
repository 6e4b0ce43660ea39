name: watch-opening
title: Opening the CEOC watch
source: Camp Order 3440.1 (2020), cited as C
kind: activation
spoken: [watch opening, open the watch, ceoc opening, ceoc activation]
phases: [opening]
opens_at: opening
first: ["1.1", "1.2", "1.3", "1.4", "1.5"]
guidance: >-
  These steps get the CEOC open fast. Use them alongside Camp Order 3440.2, which covers CEOC
  staffing and activation.
measures:
  - id: "1.1"
    phase: opening
    text: Tell the Camp Commander, the Camp Director or both that the CEOC is opening
    offices: [CEOC]
    source: C Watch Opening item 1
  - id: "1.2"
    phase: opening
    text: Call the tenant units on the phone list and bring them up to date
    offices: [CEOC]
    source: C Watch Opening item 2
  - id: "1.3"
    phase: opening
    text: Call in the CEOC staff that the activation matrix lists
    guidance: The matrix is in Camp Order 3440.2.
    offices: [CEOC]
    source: C Watch Opening item 3
  - id: "1.4"
    phase: opening
    text: Log in to C4I, DCS chat, SWIFT and MCOP, and start the logs
    guidance: >-
      C4I: open the Foster page on NIPRNET. DCS: join Camp Foster Chat and any room MCIPAC names.
      SWIFT: you need the extra CAC reader and your own authentication certificate; the back of the
      binder explains.
    offices: [CEOC]
    source: C Watch Opening item 4
  - id: "1.5"
    phase: opening
    text: Reach the BEOC and report that the CEOC is activated
    guidance: >-
      By radio, use Zone B on whichever of channels 2, 3 and 4 the BEOC assigns. You can also use DSN
      or e-mail MCIPAC BEOC. Use video conference when told to.
    offices: [CEOC]
    source: C Watch Opening item 5
  - id: "1.6"
    phase: opening
    text: Open the checklist, action set and SOP for this emergency
    guidance: Examples are those for a typhoon, a tsunami, an active shooter and a bomb threat.
    offices: [CEOC]
    source: C Watch Opening item 6
  - id: "1.7"
    phase: opening
    text: Raise or lower the activation level and staffing to fit the situation
    offices: [CEOC]
    source: C Watch Opening item 7
