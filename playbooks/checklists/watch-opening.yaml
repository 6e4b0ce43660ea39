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
    text: Log in to the chat that the BEOC names, MCOP and any camp system, and start the logs
    guidance: >-
      For a typhoon the bulletin names Teams or ChatSurfer, in place of the DCS and SWIFT of
      Foster's 2020 order. Foster also opens its C4I page on NIPRNET.
    offices: [CEOC]
    source: C Watch Opening item 4; B ch. 5 para 3
  - id: "1.5"
    phase: opening
    text: Reach the BEOC and report that the CEOC is activated
    guidance: >-
      By radio, use Zone B channel 3 (BUSMC3 or MCIPAC3); the alternate is channel 2. You can also
      use DSN or e-mail MCIPAC BEOC. Use video conference when told to.
    offices: [CEOC]
    source: C Watch Opening item 5; B ch. 5 para 2b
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
