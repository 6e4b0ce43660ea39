# A made-up storm for the yearly drill. At 30 times real speed it takes about an hour.
name: april-drill
title: April typhoon drill
speed: 30
injects:
  - {minute: 0, text: "The storm is 600 nm south-east. 18th Wing sets TCCOR 3.", expect: tccor 3}
  - {minute: 60, to: [tenant], text: "Work through your TCCOR 3 measures, then report attainment.", expect: attain 3}
  - {minute: 240, text: "The storm has sped up. 18th Wing sets TCCOR 2.", expect: tccor 2}
  - {minute: 300, to: [camp], text: "One water trailer has a flat tyre and cannot be staged yet.", expect: blocked 2.03 water trailer has a flat tyre}
  - {minute: 390, to: [camp], text: "The trailer is mended. All people and equipment are in place.", expect: staged all}
  - {minute: 540, text: "18th Wing sets TCCOR 1.", expect: tccor 1}
  - {minute: 570, to: [tenant], text: "Your muster finds 118 of 120; two are on leave.", expect: report accountability 118/120 2 on leave}
  - {minute: 780, text: "Winds are 38 kt sustained. 18th Wing sets TCCOR 1 Caution.", expect: tccor 1C}
  - {minute: 840, to: [camp], text: "The military police have closed all but the storm gates.", expect: gates set}
  - {minute: 960, text: "Winds are 54 kt, gusting to 71. 18th Wing sets TCCOR 1 Emergency.", expect: tccor 1E}
  - {minute: 1020, to: [tenant], text: "Your duty phones in: the roof of building 100 is leaking.", expect: report damage bldg 100 roof leaking}
  - {minute: 1080, to: [camp], text: "Mains power has failed in family housing.", expect: report outage power out in family housing}
  - {minute: 1260, text: "Winds are down to 30 kt. 18th Wing sets TCCOR 1 Recovery.", expect: tccor 1R}
  - {minute: 1320, to: [camp], text: "A tree blocks the main road.", expect: report readiness not ready tree across the main road}
  - {minute: 1440, to: [camp], text: "The road is clear, and key facilities are sound.", expect: report readiness ready}
  - {minute: 1560, text: "18th Wing sets Storm Watch.", expect: tccor SW}
  - {minute: 1680, text: "18th Wing sets All Clear.", expect: tccor AC}
  - {minute: 1800, text: "The script is over. Hold the debrief, then end the drill.", expect: exercise end}
