# A bicycle. Copy this with 'cairn profile bike > my.profile', edit it, and build with
# '--profile my.profile'. Speeds are in km/h, and times in seconds. A list may go on in a second line
# with the same key. Tags are written key=a|b, key=*, key!=a|b, key<2.5 or key>2.5, and & joins them.

# The most specific key first. The first one with a known value decides.
access.keys = bicycle vehicle access
access.open = yes permissive designated official public dismount
# These serve the ends of a trip, and are no shortcuts.
access.ends = private destination delivery customers permit residents employees members
access.closed = no use_sidepath agricultural forestry emergency military restricted
access.closed = psv bus taxi minibus share_taxi hov
# A ban with one of these tags holds only at times, and is left out, as conditional ones are.
timed = hour_on=*&access!=private day_on=*&access!=private date_on=*&access!=private
# Ways with one of these tags are closed, unless a key for this mode opens them.
closed = motorroad=yes highway=footway|pedestrian|steps|platform|corridor|elevator&foot=no|private
closed = conveying=*&conveying!=no
# Ways with one of these are closed, whatever right there is to use them.
unfit = impassable=yes status=impassable smoothness=very_horrible|impassable ice_road=yes ford=*&depth>0.5
unfit = sac_scale=*&sac_scale!=hiking|strolling|mountain_hiking mtb:scale=2+|3-|3|3+|4-|4|4+|5-|5|5+|6

oneway.keys = oneway:bicycle oneway:vehicle oneway
oneway.implied = junction=roundabout junction=circular highway=motorway
# Tags that open a one-way street in both directions.
oneway.contraflow = cycleway=opposite cycleway=opposite_lane cycleway=opposite_track
oneway.contraflow = cycleway=opposite_share_busway bicycle:backward=yes
oneway.contraflow = cycleway:left=opposite cycleway:left=opposite_lane cycleway:left=opposite_track
oneway.contraflow = cycleway:right=opposite cycleway:right=opposite_lane cycleway:right=opposite_track
oneway.contraflow = cycleway:left:oneway=-1 cycleway:right:oneway=-1
oneway.contraflow = cycleway:left:oneway=no cycleway:right:oneway=no

# bounded: the posted limit, as far as the surface allows. follow: the limit, on any surface.
# cap: the usual speed, but never above the limit. ignore: pay it no heed.
maxspeed = cap
speed.top = 25
speed.walk = 6
speed.ferry = 15

# The usual speed on each kind of highway. Other kinds are closed.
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
road.footway = 10
road.pedestrian = 10
road.steps = 2
road.platform = 5
road.corridor = 5
road.elevator = 2
# Ways that are no highways.
way = 10 man_made=pier
way = 5 railway=platform
way = 60 route=shuttle_train
squares = highway=pedestrian|footway man_made=pier

# Kinds that are open only where a key for this mode says so.
road-if-allowed.bridleway = 8
road-if-allowed.motorway = 18
road-if-allowed.motorway_link = 18

# The most that a way allows. At 5 km/h the rider walks.
cap = 5 bicycle=dismount highway=footway|pedestrian|platform&bicycle!=yes|designated|permissive|official
cap = 5 sac_scale=mountain_hiking mtb:scale=2-|2 smoothness=horrible ford=yes|stepping_stones
cap = 8 smoothness=very_bad tracktype=grade5 mtb:scale=1-|1|1+
cap = 10 tracktype=grade4
cap = 12 smoothness=bad tracktype=grade3

# What a second weighs in the search, where it is not 1: quiet roads before fast ones. Reported times
# stay true.
penalty = 3 highway=trunk|trunk_link|motorway|motorway_link
penalty = 1.8 highway=primary|primary_link
penalty = 1.5 highway=secondary|secondary_link
penalty = 1.25 highway=tertiary|tertiary_link
penalty = 1.1 highway=residential|unclassified|road|service
penalty = 1.3 maxspeed>65 service=parking_aisle|driveway
penalty = 0.8 cycleway=lane|track cycleway:both=lane|track cycleway:right=lane|track&cycleway:both!=*
penalty = 0.9 bicycle_road=yes cyclestreet=yes
penalty = 1.5 bicycle=dismount highway=footway|pedestrian|platform&bicycle!=yes|designated|permissive|official
penalty = 4 highway=steps

# The most that a surface allows.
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
surface.clay = 10
surface.grass_paver = 8
surface.pebblestone = 7
surface.rock = 4
surface.woodchips = 7
surface.snow = 6
surface.ice = 4

# Other barriers, such as a bare gate, let this mode through. A barrier's access tags override.
barrier.blocks = fence full-height_turnstile hedge kissing_gate stile turnstile wall
barrier.blocks = guard_rail retaining_wall city_wall
# A fence that is only a sound stops nobody.
node.passes = barrier=fence&sensory=audible|audio
# Other nodes whose access tags count. Those of a crossing speak of the path that crosses.
node.access = highway!=crossing&crossing!=*&railway!=crossing|level_crossing|tram_crossing|tram_level_crossing
node.unfit = ford=*&depth>0.5 mtb:scale=3+|4-|4|4+|5-|5|5+|6

# What passing a node takes. A minor delay spares the main road at a junction.
delay = 8 highway=traffic_signals highway=crossing&crossing=traffic_signals
delay = 5 barrier=cycle_barrier|chain|rope|lift_gate barrier=kerb&kerb=raised
delay = 15 barrier=gate|swing_gate ford=yes
delay = 45 highway=elevator
delay.minor = 3 highway=stop

# A square turn to the near side and to the far one; entering or crossing a greater road; turning round.
turn.with-traffic = 2
turn.across-traffic = 4
turn.give-way = 2
turn.u-turn = 8
# What the search adds for turning round where one could go on, and where one cannot.
weight.u-turn = 30
weight.dead-end = 10

# A trip starts or ends on these only if it is right on them, or nothing else is near.
snap.avoid = tunnel=yes

ferry.routes = ferry shuttle_train
# Crossings that are for others. A key for this mode opens them.
ferry.closed = route=shuttle_train
# The wait, where no 'interval' tag says better.
ferry.wait = 300

# The keys of a turn restriction, the most specific first, and the names that exempt this mode.
turns.keys = restriction:bicycle restriction:vehicle restriction
turns.except = bicycle vehicle
