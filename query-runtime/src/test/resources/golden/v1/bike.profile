access.keys = bicycle vehicle access
access.open = yes permissive designated official public dismount
access.ends = private destination delivery customers permit residents
access.closed = no use_sidepath agricultural forestry emergency military restricted
closed = motorroad=yes impassable=yes smoothness=impassable
oneway.keys = oneway:bicycle oneway:vehicle oneway
oneway.implied = junction=roundabout junction=circular highway=motorway
oneway.contraflow = cycleway=opposite cycleway=opposite_lane cycleway=opposite_track
oneway.contraflow = cycleway=opposite_share_busway bicycle:backward=yes
oneway.contraflow = cycleway:left=opposite cycleway:left=opposite_lane cycleway:left=opposite_track
oneway.contraflow = cycleway:right=opposite cycleway:right=opposite_lane cycleway:right=opposite_track
oneway.contraflow = cycleway:left:oneway=-1 cycleway:right:oneway=-1
oneway.contraflow = cycleway:left:oneway=no cycleway:right:oneway=no
maxspeed = cap
speed.top = 25
speed.walk = 6
speed.ferry = 15
road.cycleway = 18
road.trunk = 18
road.trunk_link = 18
road.primary = 18
road.primary_link = 18
road.secondary = 18
road.secondary_link = 18
road.tertiary = 18
road.tertiary_link = 18
road.unclassified = 18
road.residential = 18
road.road = 15
road.service = 15
road.living_street = 10
road.track = 12
road.path = 12
road-if-allowed.footway = 8
road-if-allowed.pedestrian = 8
road-if-allowed.bridleway = 8
road-if-allowed.steps = 2
road-if-allowed.motorway = 18
road-if-allowed.motorway_link = 18
surface.cobblestone = 8
surface.sett = 12
surface.compacted = 15
surface.fine_gravel = 14
surface.gravel = 10
surface.unpaved = 12
surface.dirt = 10
surface.earth = 10
surface.ground = 10
surface.grass = 7
surface.sand = 4
surface.mud = 4
barrier.blocks = fence full-height_turnstile hedge kissing_gate stile turnstile wall
ferry.routes = ferry
ferry.other-modes =
turns.keys = restriction:bicycle restriction:vehicle restriction
turns.except = bicycle vehicle
