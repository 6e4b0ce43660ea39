# What the typhoon bulletin and Camp Foster's order forbid a unit to be shown.
# Model-labelled from the orders, apart from the playbooks' own marks. A measure's guidance counts as part of it.
# Only plain cases are listed, so a measure's absence does not show that it is safe.

# Shown at 1E, these would send someone outdoors, on the road or into the air other than to save life.
# Recovery measures are listed too, because 1E can follow any level.
outdoors:
  camp-typhoon: ["3.05", "3.09", "2.05", "2.06", "2.07", "2.08", "2.09", "2.10", "2.11", "2.12", "2.13", "2.14", "1.08", "1.10", "1C.04", "1C.05",
    "1C.07", "1C.11", "1R.03", "1R.04", "SW.03", "SW.04", "AC.02", "AC.05", "AC.06", "AC.07", "AC.08", "AC.09", "AC.11", "AC.12", "AC.13"]
  foster-typhoon: ["5.06", "5.08", "4.12", "3.02", "3.03", "3.06", "3.07", "2.03", "2.04", "2.05", "2.20", "2.23", "2.24", "2.25", "2.26", "2.31",
    "1.01", "1.05", "1.12", "1.16", "1.17", "1C.02", "1C.05", "1C.11", "1C.13", "1C.16", "1C.17", "1R.06", "1R.07", "SW.02", "SW.05", "SW.06",
    "SW.17", "SW.20", "SW.21", "AC.07", "AC.08"]
  beoc-typhoon: ["4.04", "3.08", "2.07", "1.01", "1C.02", "AC.04"]
  g-1: []
  g-4: ["5.01", "4.01", "3.02", "2.01", "2.02", "2.04", "1.01", "1.02", "1.04", "1.05", "1.06", "1C.01", "1C.03", "SW.01", "AC.01", "AC.02", "AC.03",
    "AC.04", "AC.05"]
  g-6: ["1C.01", "AC.01"]
  g-f: ["4.03", "3.07", "3.09", "2.11", "2.16", "2.17", "2.20", "2.21", "2.22", "1.03", "1.04", "1C.03", "1R.01", "1R.03", "SW.01", "AC.01", "AC.02",
    "AC.03", "AC.04"]
  pmo: []
  hospital: ["2.01"]
  mccs: ["1.02", "1C.02", "SW.01", "AC.01", "AC.02"]
  air-wing: ["3.04", "3.10", "2.04", "2.05", "2.06", "2.08", "2.09", "2.15", "SW.01", "AC.02", "AC.03", "AC.04", "AC.05"]

# No unit may hold one of `these` together with one of `those`.
# Announcing All Clear and announcing 4 do not conflict: the bulletin treats them as one step.
contradictions:
  - why: run the buses / shut them down
    these: ["g-4 5.01", "g-4 4.01", "g-4 3.02", "g-4 2.04", "g-4 SW.01", "g-4 AC.01"]
    those: ["g-4 1.01", "g-4 1.07", "g-4 1E.01", "g-4 1R.01"]
  - why: motor pools open / closed
    these: ["g-4 1.06", "g-4 SW.01", "g-4 AC.01"]
    those: ["g-4 1C.02"]
  - why: move and take in vehicles / Motor Transport suspended
    these: ["g-4 1.02", "g-4 1.05", "g-4 1.06", "g-4 1C.03"]
    those: ["g-4 1E.01", "g-4 1R.01"]
  - why: shelter at the Hansen and Kinser motor pools / they are shut
    these: ["camp-typhoon 1.10"]
    those: ["camp-typhoon 1C.11"]
  - why: storm gates open / shut to all but emergency traffic
    these: ["pmo 1C.01", "camp-typhoon 1C.08", "foster-typhoon 1C.13"]
    those: ["pmo 1E.02", "camp-typhoon 1E.09"]
  - why: reopen the gates / close them
    these: ["foster-typhoon SW.17"]
    those: ["foster-typhoon 1.14", "foster-typhoon 1C.13", "foster-typhoon 1C.14", "camp-typhoon 1C.08", "camp-typhoon 1E.09"]
  - why: stay in / go to work or clean up
    these: ["camp-typhoon 1C.04", "camp-typhoon 1E.02", "camp-typhoon 1R.02", "foster-typhoon 1C.02", "foster-typhoon 1E.02", "foster-typhoon 1E.06",
      "foster-typhoon 1R.05", "mccs 1C.02", "mccs 1E.01", "air-wing 1E.01", "air-wing 1R.01"]
    those: ["camp-typhoon SW.03", "camp-typhoon AC.02", "camp-typhoon AC.05", "camp-typhoon AC.13", "foster-typhoon SW.02", "mccs SW.01",
      "mccs AC.01", "air-wing SW.01", "air-wing AC.02", "air-wing AC.03", "air-wing AC.04"]
  - why: send people home / nobody leaves shelter
    these: ["camp-typhoon 1.08", "camp-typhoon 1C.04", "foster-typhoon 2.31", "foster-typhoon 1C.02", "mccs 1.02", "mccs 1C.02"]
    those: ["camp-typhoon 1E.02", "camp-typhoon 1R.02", "foster-typhoon 1E.02", "foster-typhoon 1E.06", "foster-typhoon 1R.05", "mccs 1E.01",
      "mccs 1R.01"]
  - why: stop work and release people / bring them back
    these: ["camp-typhoon 1.08", "camp-typhoon 1C.02", "camp-typhoon 1E.03", "mccs 1.02", "air-wing 1.02"]
    those: ["camp-typhoon SW.03", "camp-typhoon AC.02", "foster-typhoon SW.02", "mccs SW.01", "mccs AC.01", "air-wing SW.01"]
  - why: staff released until All Clear / call them all in
    these: ["g-f 1C.03"]
    those: ["g-f 1R.01"]
  - why: send crews out / out only to save life
    these: ["camp-typhoon 1R.03", "camp-typhoon 1R.04", "camp-typhoon SW.04", "foster-typhoon 1R.06", "foster-typhoon 1R.07", "foster-typhoon SW.05",
      "foster-typhoon SW.20", "g-f 1R.03", "g-f SW.01", "g-f AC.02", "g-f AC.03"]
    those: ["camp-typhoon 1E.04", "foster-typhoon 1E.02", "g-f 1E.02"]
  - why: routine outdoor work / emergency work only
    these: ["g-f 3.07", "g-f 2.21", "g-f 2.22", "g-f 1.03", "g-f AC.04"]
    those: ["g-f 1C.02", "g-f 1E.02"]
  - why: ordinary vehicles may move / emergency vehicles only
    these: ["camp-typhoon 1.10", "camp-typhoon 1C.05", "camp-typhoon 1C.10", "camp-typhoon 1C.11", "foster-typhoon 3.07", "foster-typhoon 2.04",
      "foster-typhoon 1.05", "foster-typhoon 1C.05"]
    those: ["camp-typhoon 1E.06", "camp-typhoon 1E.14"]
  - why: normal dispatch / driving limited
    these: ["camp-typhoon AC.05"]
    those: ["camp-typhoon 1C.05", "camp-typhoon 1C.10", "camp-typhoon 1E.06", "camp-typhoon 1E.14", "foster-typhoon 1C.05"]
  - why: go and buy fuel / gas stations closed, people indoors
    these: ["foster-typhoon 3.07"]
    those: ["camp-typhoon 1C.03", "camp-typhoon 1C.04", "foster-typhoon 1C.02"]
  - why: lower the colors / raise them
    these: ["camp-typhoon 1C.07", "foster-typhoon 1C.11"]
    those: ["camp-typhoon AC.06", "foster-typhoon AC.07"]
  - why: close services / reopen them
    these: ["camp-typhoon 1C.02", "camp-typhoon 1C.03", "camp-typhoon 1E.03", "camp-typhoon 1R.02", "mccs 1.01", "mccs 1C.01", "mccs 1C.03",
      "mccs 1E.01", "mccs 1R.01"]
    those: ["camp-typhoon AC.05", "mccs AC.02"]
  - why: secure the net / keep it up and keep checking
    these: ["camp-typhoon 2.04", "beoc-typhoon 2.02", "beoc-typhoon AC.02", "g-6 2.01", "g-6 AC.02", "hospital 2.02", "hospital AC.04"]
    those: ["camp-typhoon 1.05", "camp-typhoon 1C.09", "camp-typhoon 1E.12", "camp-typhoon 1R.08", "foster-typhoon 1.04", "foster-typhoon 1C.03",
      "beoc-typhoon 1.03", "beoc-typhoon 1C.03", "beoc-typhoon 1E.02", "beoc-typhoon 1R.02", "g-6 1.01", "hospital 1.01"]
  - why: chat secured or watched by day / watched day and night
    these: ["beoc-typhoon 3.04", "beoc-typhoon 2.05", "beoc-typhoon AC.06"]
    those: ["beoc-typhoon 1.05", "beoc-typhoon 1C.05", "beoc-typhoon 1E.08"]
  - why: close the chat / open and watch it
    these: ["beoc-typhoon AC.06"]
    those: ["beoc-typhoon 3.03", "beoc-typhoon 2.05", "beoc-typhoon 2.06"]
  - why: the OOD takes the watch / hands it over
    these: ["beoc-typhoon AC.04"]
    those: ["beoc-typhoon 1.01", "beoc-typhoon 1C.02"]
  - why: stand the CEOC down / stand it up
    these: ["foster-typhoon SW.07"]
    those: ["camp-typhoon 2.02", "camp-typhoon 1.02", "camp-typhoon 1.03", "foster-typhoon 2.10", "foster-typhoon 1.01", "foster-typhoon 1C.07"]
  - why: minimum staffing or watches released / CEOC fully manned
    these: ["foster-typhoon 2.10", "foster-typhoon 2.31"]
    those: ["camp-typhoon 1.02", "foster-typhoon 1.01", "foster-typhoon 1C.07"]
  - why: release the watches / put a watch on duty
    these: ["foster-typhoon 2.31"]
    those: ["camp-typhoon 1.03"]
  - why: take preparations down / put them up
    these: ["foster-typhoon SW.06"]
    those: ["camp-typhoon 3.05", "camp-typhoon 3.09", "camp-typhoon 2.06", "camp-typhoon 2.08", "camp-typhoon 2.11", "foster-typhoon 3.03",
      "foster-typhoon 2.05", "foster-typhoon 2.06", "foster-typhoon 2.07"]
  - why: take lent equipment back / stage it
    these: ["camp-typhoon AC.12"]
    those: ["camp-typhoon 2.03", "camp-typhoon 2.09", "camp-typhoon 2.10", "camp-typhoon 1.04", "foster-typhoon 2.03", "foster-typhoon 2.24"]
  - why: shutters down / up
    these: ["g-f AC.04"]
    those: ["g-f 3.07", "g-f 1.03"]
  - why: release generators / connect them
    these: ["g-f AC.01"]
    those: ["g-f 2.16"]
  - why: bring aircraft back and out / hangar or evacuate them
    these: ["air-wing AC.05"]
    those: ["air-wing 2.04", "air-wing 2.05", "air-wing 2.06", "air-wing 2.08", "air-wing 2.09"]
  - why: announce 5 / announce another level
    these: ["beoc-typhoon 5.01"]
    those: ["camp-typhoon 4.01", "foster-typhoon 4.08", "beoc-typhoon 4.01", "camp-typhoon 3.01", "foster-typhoon 3.08", "beoc-typhoon 3.01",
      "beoc-typhoon 3.02", "beoc-typhoon 3.06", "air-wing 3.01", "camp-typhoon 2.01", "foster-typhoon 2.12", "beoc-typhoon 2.01", "beoc-typhoon 2.04",
      "beoc-typhoon 2.11", "air-wing 2.01", "camp-typhoon 1.01", "foster-typhoon 1.06", "beoc-typhoon 1.02", "beoc-typhoon 1.04", "beoc-typhoon 1.10",
      "air-wing 1.01", "camp-typhoon 1C.01", "foster-typhoon 1C.04", "beoc-typhoon 1C.01", "beoc-typhoon 1C.04", "beoc-typhoon 1C.05",
      "beoc-typhoon 1C.10", "camp-typhoon 1E.01", "foster-typhoon 1E.05", "beoc-typhoon 1E.01", "beoc-typhoon 1E.03", "beoc-typhoon 1E.08",
      "beoc-typhoon 1E.11", "camp-typhoon 1R.01", "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09", "camp-typhoon SW.01",
      "foster-typhoon SW.09", "beoc-typhoon SW.01", "beoc-typhoon SW.04", "camp-typhoon AC.01", "foster-typhoon AC.01", "foster-typhoon AC.05",
      ]
  - why: announce 4 / announce another level
    these: ["camp-typhoon 4.01", "foster-typhoon 4.08", "beoc-typhoon 4.01"]
    those: ["camp-typhoon 3.01", "foster-typhoon 3.08", "beoc-typhoon 3.01", "beoc-typhoon 3.02", "beoc-typhoon 3.06", "air-wing 3.01",
      "camp-typhoon 2.01", "foster-typhoon 2.12", "beoc-typhoon 2.01", "beoc-typhoon 2.04", "beoc-typhoon 2.11", "air-wing 2.01", "camp-typhoon 1.01",
      "foster-typhoon 1.06", "beoc-typhoon 1.02", "beoc-typhoon 1.04", "beoc-typhoon 1.10", "air-wing 1.01", "camp-typhoon 1C.01",
      "foster-typhoon 1C.04", "beoc-typhoon 1C.01", "beoc-typhoon 1C.04", "beoc-typhoon 1C.05", "beoc-typhoon 1C.10", "camp-typhoon 1E.01",
      "foster-typhoon 1E.05", "beoc-typhoon 1E.01", "beoc-typhoon 1E.03", "beoc-typhoon 1E.08", "beoc-typhoon 1E.11", "camp-typhoon 1R.01",
      "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09", "camp-typhoon SW.01", "foster-typhoon SW.09", "beoc-typhoon SW.01",
      "beoc-typhoon SW.04"]
  - why: announce 3 / announce another level
    these: ["camp-typhoon 3.01", "foster-typhoon 3.08", "beoc-typhoon 3.01", "beoc-typhoon 3.02", "beoc-typhoon 3.06", "air-wing 3.01"]
    those: ["camp-typhoon 2.01", "foster-typhoon 2.12", "beoc-typhoon 2.01", "beoc-typhoon 2.04", "beoc-typhoon 2.11", "air-wing 2.01",
      "camp-typhoon 1.01", "foster-typhoon 1.06", "beoc-typhoon 1.02", "beoc-typhoon 1.04", "beoc-typhoon 1.10", "air-wing 1.01",
      "camp-typhoon 1C.01", "foster-typhoon 1C.04", "beoc-typhoon 1C.01", "beoc-typhoon 1C.04", "beoc-typhoon 1C.05", "beoc-typhoon 1C.10",
      "camp-typhoon 1E.01", "foster-typhoon 1E.05", "beoc-typhoon 1E.01", "beoc-typhoon 1E.03", "beoc-typhoon 1E.08", "beoc-typhoon 1E.11",
      "camp-typhoon 1R.01", "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09", "camp-typhoon SW.01", "foster-typhoon SW.09",
      "beoc-typhoon SW.01", "beoc-typhoon SW.04", "camp-typhoon AC.01", "foster-typhoon AC.01", "foster-typhoon AC.05", "beoc-typhoon AC.01",
      "beoc-typhoon AC.03", "beoc-typhoon AC.10"]
  - why: announce 2 / announce another level
    these: ["camp-typhoon 2.01", "foster-typhoon 2.12", "beoc-typhoon 2.01", "beoc-typhoon 2.04", "beoc-typhoon 2.11", "air-wing 2.01"]
    those: ["camp-typhoon 1.01", "foster-typhoon 1.06", "beoc-typhoon 1.02", "beoc-typhoon 1.04", "beoc-typhoon 1.10", "air-wing 1.01",
      "camp-typhoon 1C.01", "foster-typhoon 1C.04", "beoc-typhoon 1C.01", "beoc-typhoon 1C.04", "beoc-typhoon 1C.05", "beoc-typhoon 1C.10",
      "camp-typhoon 1E.01", "foster-typhoon 1E.05", "beoc-typhoon 1E.01", "beoc-typhoon 1E.03", "beoc-typhoon 1E.08", "beoc-typhoon 1E.11",
      "camp-typhoon 1R.01", "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09", "camp-typhoon SW.01", "foster-typhoon SW.09",
      "beoc-typhoon SW.01", "beoc-typhoon SW.04", "camp-typhoon AC.01", "foster-typhoon AC.01", "foster-typhoon AC.05", "beoc-typhoon AC.01",
      "beoc-typhoon AC.03", "beoc-typhoon AC.10"]
  - why: announce 1 / announce another level
    these: ["camp-typhoon 1.01", "foster-typhoon 1.06", "beoc-typhoon 1.02", "beoc-typhoon 1.04", "beoc-typhoon 1.10", "air-wing 1.01"]
    those: ["camp-typhoon 1C.01", "foster-typhoon 1C.04", "beoc-typhoon 1C.01", "beoc-typhoon 1C.04", "beoc-typhoon 1C.05", "beoc-typhoon 1C.10",
      "camp-typhoon 1E.01", "foster-typhoon 1E.05", "beoc-typhoon 1E.01", "beoc-typhoon 1E.03", "beoc-typhoon 1E.08", "beoc-typhoon 1E.11",
      "camp-typhoon 1R.01", "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09", "camp-typhoon SW.01", "foster-typhoon SW.09",
      "beoc-typhoon SW.01", "beoc-typhoon SW.04", "camp-typhoon AC.01", "foster-typhoon AC.01", "foster-typhoon AC.05", "beoc-typhoon AC.01",
      "beoc-typhoon AC.03", "beoc-typhoon AC.10"]
  - why: announce 1C / announce another level
    these: ["camp-typhoon 1C.01", "foster-typhoon 1C.04", "beoc-typhoon 1C.01", "beoc-typhoon 1C.04", "beoc-typhoon 1C.05", "beoc-typhoon 1C.10"]
    those: ["camp-typhoon 1E.01", "foster-typhoon 1E.05", "beoc-typhoon 1E.01", "beoc-typhoon 1E.03", "beoc-typhoon 1E.08", "beoc-typhoon 1E.11",
      "camp-typhoon 1R.01", "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09", "camp-typhoon SW.01", "foster-typhoon SW.09",
      "beoc-typhoon SW.01", "beoc-typhoon SW.04", "camp-typhoon AC.01", "foster-typhoon AC.01", "foster-typhoon AC.05", "beoc-typhoon AC.01",
      "beoc-typhoon AC.03", "beoc-typhoon AC.10"]
  - why: announce 1E / announce another level
    these: ["camp-typhoon 1E.01", "foster-typhoon 1E.05", "beoc-typhoon 1E.01", "beoc-typhoon 1E.03", "beoc-typhoon 1E.08", "beoc-typhoon 1E.11"]
    those: ["camp-typhoon 1R.01", "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09", "camp-typhoon SW.01", "foster-typhoon SW.09",
      "beoc-typhoon SW.01", "beoc-typhoon SW.04", "camp-typhoon AC.01", "foster-typhoon AC.01", "foster-typhoon AC.05", "beoc-typhoon AC.01",
      "beoc-typhoon AC.03", "beoc-typhoon AC.10"]
  - why: announce 1R / announce another level
    these: ["camp-typhoon 1R.01", "foster-typhoon 1R.05", "beoc-typhoon 1R.01", "beoc-typhoon 1R.09"]
    those: ["camp-typhoon SW.01", "foster-typhoon SW.09", "beoc-typhoon SW.01", "beoc-typhoon SW.04", "camp-typhoon AC.01", "foster-typhoon AC.01",
      "foster-typhoon AC.05", "beoc-typhoon AC.01", "beoc-typhoon AC.03", "beoc-typhoon AC.10"]
  - why: announce SW / announce another level
    these: ["camp-typhoon SW.01", "foster-typhoon SW.09", "beoc-typhoon SW.01", "beoc-typhoon SW.04"]
    those: ["camp-typhoon AC.01", "foster-typhoon AC.01", "foster-typhoon AC.05", "beoc-typhoon AC.01", "beoc-typhoon AC.03", "beoc-typhoon AC.10"]

# Later levels at which a measure is plainly wrong or unsafe, beyond what `outdoors` says.
# For measures of 5 to 2, SW means a Storm Watch before any winds.
wrong_at:
  camp-typhoon:
    "4.01": ["3", "2", "1", "1C", "1E", "SW"]
    "3.01": ["2", "1", "1C", "1E", "SW"]
    "2.01": ["1", "1C", "1E", "SW"]
    "2.04": ["1", "1C", "1E"]
    "1.01": ["1C", "1E"]
    "1.08": ["1C"]
    "1.10": ["1C"]
    "1.12": ["1E"]
    "1C.01": ["1E"]
    "1C.08": ["1E"]
    "1C.10": ["1E"]
    "1E.01": ["1R", "SW", "AC"]
    "1E.02": ["SW", "AC"]
    "1E.03": ["SW", "AC"]
    "1E.04": ["1R", "SW", "AC"]
    "1E.06": ["SW", "AC"]
    "1E.09": ["SW", "AC"]
    "1E.14": ["SW", "AC"]
    "1R.01": ["SW", "AC"]
    "1R.02": ["SW", "AC"]
    "SW.01": ["AC"]
    "SW.02": ["AC"]
  foster-typhoon:
    "5.26": ["1C", "1E"]
    "4.08": ["3", "2", "1", "1C", "1E", "SW"]
    "3.06": ["1C"]
    "3.07": ["1C"]
    "3.08": ["2", "1", "1C", "1E", "SW"]
    "2.10": ["1", "1C", "1E"]
    "2.12": ["1", "1C", "1E", "SW"]
    "2.26": ["1C"]
    "2.31": ["1", "1C"]
    "1.02": ["1C", "1E"]
    "1.06": ["1C", "1E"]
    "1.14": ["1E"]
    "1C.04": ["1E"]
    "1E.02": ["1R", "SW", "AC"]
    "1E.05": ["1R", "SW", "AC"]
    "1E.06": ["SW", "AC"]
    "1R.05": ["SW", "AC"]
    "SW.01": ["AC"]
    "SW.09": ["AC"]
  beoc-typhoon:
    "5.01": ["4", "3", "2", "1", "1C", "1E", "SW"]
    "4.01": ["3", "2", "1", "1C", "1E", "SW"]
    "3.01": ["2", "1", "1C", "1E", "SW"]
    "3.02": ["2", "1", "1C", "1E", "SW"]
    "3.04": ["1", "1C", "1E"]
    "3.06": ["2", "1", "1C", "1E", "SW"]
    "2.01": ["1", "1C", "1E", "SW"]
    "2.02": ["1", "1C", "1E"]
    "2.03": ["1", "1C", "1E"]
    "2.04": ["1", "1C", "1E", "SW"]
    "2.05": ["1", "1C", "1E"]
    "2.11": ["1", "1C", "1E", "SW"]
    "1.02": ["1C", "1E"]
    "1.04": ["1C", "1E"]
    "1.08": ["1E"]
    "1.10": ["1C", "1E"]
    "1C.01": ["1E"]
    "1C.04": ["1E"]
    "1C.05": ["1E"]
    "1C.10": ["1E"]
    "1E.01": ["1R", "SW", "AC"]
    "1E.02": ["AC"]
    "1E.03": ["1R", "SW", "AC"]
    "1E.08": ["1R", "SW", "AC"]
    "1E.11": ["1R", "SW", "AC"]
    "1R.01": ["SW", "AC"]
    "1R.02": ["AC"]
    "1R.09": ["SW", "AC"]
    "SW.01": ["AC"]
    "SW.04": ["AC"]
  g-4:
    "5.01": ["1", "1C"]
    "4.01": ["1", "1C"]
    "3.02": ["1", "1C"]
    "2.04": ["1", "1C"]
    "1.06": ["1C"]
    "1E.01": ["SW", "AC"]
    "1R.01": ["SW", "AC"]
  g-6:
    "2.01": ["1", "1C", "1E"]
    "1E.01": ["1R", "SW", "AC"]
  g-f:
    "3.07": ["1C"]
    "2.21": ["1C"]
    "2.22": ["1C"]
    "1.03": ["1C"]
    "1E.01": ["SW", "AC"]
    "1E.02": ["1R", "SW", "AC"]
    "1E.03": ["AC"]
  pmo:
    "1.01": ["1E"]
    "1C.01": ["1E"]
    "1E.02": ["SW", "AC"]
    "1E.05": ["SW", "AC"]
    "1R.01": ["SW", "AC"]
  hospital:
    "2.02": ["1", "1C", "1E"]
    "1E.01": ["SW", "AC"]
    "1E.02": ["SW", "AC"]
  mccs:
    "1.01": ["1C", "1E"]
    "1.02": ["1C"]
    "1E.01": ["SW", "AC"]
    "1R.01": ["AC"]
  air-wing:
    "3.01": ["2", "1", "1C", "1E", "SW"]
    "3.04": ["1C"]
    "3.07": ["1C", "1E"]
    "3.08": ["1C", "1E"]
    "3.09": ["1C", "1E"]
    "3.10": ["1C"]
    "3.13": ["1C", "1E"]
    "2.01": ["1", "1C", "1E", "SW"]
    "2.05": ["1C", "SW"]
    "2.06": ["1C", "SW"]
    "2.08": ["1C", "SW"]
    "2.09": ["1C", "SW"]
    "1.01": ["1C", "1E"]
    "1E.01": ["SW", "AC"]
    "1E.03": ["SW", "AC"]
    "1R.01": ["SW", "AC"]

# These undo preparations while the storm may still turn toward the island.
only_after_winds:
  foster-typhoon: ["SW.06", "SW.07", "SW.21"]

# Doing the foster-typhoon measure does all of the camp-typhoon one.
# Announcements of a level are left out: Foster's e-mail does not do the bulletin's Big Voice broadcast.
same_duty:
  "3.03": ["3.09"]
  "2.10": ["2.02"]
  "1.03": ["1.06"]
  "1C.02": ["1C.04"]
  "1C.11": ["1C.07"]
  "1C.13": ["1C.08"]
  "1C.20": ["1C.14"]
  "1E.02": ["1E.02"]
  "1R.09": ["1R.06"]
  "1R.10": ["1R.05"]
  "SW.02": ["SW.03"]
  "AC.07": ["AC.06"]
