name: hurricane
title: Example hurricane checklist
source: This project's own writing, for the hurricane plan
tenant_offices: [Every unit]
measures:
  - {id: W.1, level: Whiskey, text: Check the recall roster and test it by phone, offices: [Every unit], source: Example}
  - {id: W.2, level: Whiskey, text: Clear or tie down loose gear outdoors, offices: [Every unit], source: Example}
  - {id: W.3, level: Whiskey, text: Fuel the generators and run each under load, offices: [Facilities], source: Example}
  - {id: Y.1, level: Yankee, text: Stage the recovery crews and their equipment, offices: [Operations], source: Example, staging: true}
  - {id: Y.2, level: Yankee, text: Shutter windows and sandbag low doors, offices: [Every unit], source: Example}
  - {id: Y.3, level: Yankee, text: Open the shelters, offices: [Operations], source: Example}
  - {id: Z.1, level: Zulu, text: Bring everyone indoors and close the gates, offices: [Every unit], source: Example}
  - {id: R.1, level: Recovery, text: Walk your buildings and report damage, offices: [Every unit], source: Example}
  - {id: R.2, level: Recovery, text: Clear the main roads, offices: [Facilities], source: Example}
