# A lorry of 40 tonnes. Copy this with 'cairn profile truck > my.profile', edit it, and build with
# '--profile my.profile'. Speeds are in km/h, and times in seconds. A list may go on in a second line
# with the same key. Tags are written key=a|b, key=*, key!=a|b, key<2.5 or key>2.5, and & joins them.

# The most specific key first. The first one with a known value decides.
# For a rigid lorry, leave out hgv_articulated.
access.keys = hgv_articulated hgv motorcar motor_vehicle vehicle access
access.open = yes permissive designated official public
# These serve the ends of a trip, and are no shortcuts.
access.ends = private destination delivery customers permit residents employees members local discouraged
access.closed = no agricultural forestry emergency military restricted psv bus taxi
access.closed = minibus share_taxi hov
# A ban with one of these tags holds only at times, and is left out, as conditional ones are.
timed = hour_on=*&access!=private day_on=*&access!=private date_on=*&access!=private
# Ways with one of these tags are closed, unless a key for this mode opens them.
closed = service=emergency_access|bus highway=track&tracktype!=grade1|grade2&surface!=asphalt|concrete|paved
closed = hov=designated|only hov:lanes=designated
# Ways with one of these are closed, whatever right there is to use them.
unfit = impassable=yes status=impassable smoothness=horrible|very_horrible|impassable 4wd_only=yes
unfit = ford=*&depth>0.3 ice_road=yes winter_road=yes width<2.5 mtb:scale=*&mtb:scale!=0-|0|0+|1-|1|1+
unfit = sac_scale=*&sac_scale!=hiking|strolling ford=stepping_stones|boat

# Roads and barriers with lower limits, in metres and tonnes, are closed. These are the most that
# the European Union allows an articulated lorry.
vehicle.height = 4
vehicle.width = 2.55
vehicle.length = 16.5
vehicle.weight = 40
vehicle.axle-load = 10

oneway.keys = oneway:hgv oneway:motor_vehicle oneway:vehicle oneway
oneway.implied = junction=roundabout junction=circular highway=motorway

# bounded: the posted limit, as far as the surface allows. follow: the limit, on any surface.
# cap: the usual speed, but never above the limit. ignore: pay it no heed.
maxspeed = bounded
speed.top = 85
speed.walk = 6
speed.ferry = 15

# The usual speed on each kind of highway. Other kinds are closed.
road.motorway = 85
road.motorway_link = 50
road.trunk = 75
road.trunk_link = 50
road.primary = 60
road.primary_link = 45
road.secondary = 50
road.secondary_link = 40
road.tertiary = 40
road.tertiary_link = 35
road.unclassified = 30
road.residential = 25
road.road = 25
road.service = 15
road.track = 15
road.living_street = 7

# Kinds that are open only where a key for this mode says so.
road-if-allowed.pedestrian = 7
road-if-allowed.busway = 30

# The most that a road allows, whatever limit is posted.
cap = 70 highway=primary|secondary
cap = 60 highway=tertiary|motorway_link|trunk_link
cap = 50 highway=unclassified|road|primary_link|secondary_link|tertiary_link
cap = 40 highway=residential|busway junction=roundabout|circular smoothness=bad
cap = 40 narrow=yes lanes=1&oneway!=yes|-1&highway=primary|secondary|tertiary|unclassified
cap = 30 highway=track width<3&oneway!=yes|-1 tracktype=grade2
cap = 25 highway=service width<2.5
cap = 20 highway=living_street tracktype=grade3 smoothness=very_bad
cap = 15 highway=pedestrian tracktype=grade4 4wd_only=recommended
cap = 10 service=parking_aisle|driveway|drive-through tracktype=grade5 ford=yes

# What a second weighs in the search, where it is not 1. Reported times stay true.
penalty = 1.1 highway=motorway_link|trunk_link|primary_link|secondary_link|tertiary_link
penalty = 1.2 highway=tertiary
penalty = 1.5 highway=unclassified|road
penalty = 2 highway=residential|service
penalty = 4 highway=living_street|track|pedestrian ford=yes narrow=yes
penalty = 2 service=parking_aisle|driveway|drive-through

# The most that a surface allows.
surface.cobblestone = 25
surface.unhewn_cobblestone = 20
surface.sett = 30
surface.paving_stones = 40
surface.pebblestone = 25
surface.compacted = 40
surface.fine_gravel = 35
surface.gravel = 30
surface.unpaved = 30
surface.dirt = 20
surface.earth = 20
surface.ground = 20
surface.grass = 15
surface.sand = 10
surface.mud = 10
surface.clay = 20
surface.grass_paver = 20
surface.rock = 10
surface.woodchips = 15
surface.snow = 20
surface.ice = 15

# Limits given as a zone, like maxspeed=DE:urban: for one country, in lower case, or for any.
zone.urban = 50
zone.rural = 90
zone.trunk = 100
zone.motorway = 120
zone.living_street = 7
zone.bicycle_road = 30
zone.nsl_single = 96.56
zone.nsl_dual = 112.65
zone.at:rural = 100
zone.at:motorway = 130
zone.ch:rural = 80
zone.de:rural = 100
zone.de:motorway = 130
zone.fr:rural = 80
zone.fr:motorway = 130
zone.gb:motorway = 112.65
zone.it:motorway = 130
zone.ru:urban = 60
zone.ru:motorway = 110
zone.ru:living_street = 20

# Other barriers, such as a bare gate, let this mode through. A barrier's access tags override.
barrier.blocks = bollard block bus_trap chain cycle_barrier debris fence full-height_turnstile
barrier.blocks = handrail hedge jersey_barrier kissing_gate log motorcycle_barrier planter
barrier.blocks = stile sump_buster turnstile wall guard_rail rope yes cable_barrier
barrier.blocks = retaining_wall city_wall ditch tank_trap horse_stile wicket_gate
barrier.blocks = bar barricade barrier_board berm delineator_kerb tyres
node.blocks = barrier=kerb&kerb=raised&highway!=crossing
# A fence that is only a sound stops nobody.
node.passes = barrier=fence&sensory=audible|audio
# Other nodes whose access tags count. Those of a crossing speak of the path that crosses.
node.access = highway!=crossing&crossing!=*&railway!=crossing|level_crossing|tram_crossing|tram_level_crossing
node.unfit = ford=*&depth>0.3 ford=stepping_stones|boat

# What passing a node takes. A minor delay spares the main road at a junction.
delay = 12 highway=traffic_signals
delay = 2 highway=crossing&crossing=traffic_signals traffic_calming=bump|hump|table|cushion|yes
delay = 4 highway=stop&stop=all railway=level_crossing barrier=cattle_grid
delay = 15 barrier=lift_gate|toll_booth ford=yes
delay = 30 barrier=gate|swing_gate|sliding_gate
delay = 120 barrier=border_control
delay.minor = 4 highway=stop
delay.minor = 1 highway=give_way

# A square turn to the near side and to the far one; entering or crossing a greater road; turning round.
turn.with-traffic = 8
turn.across-traffic = 14
turn.give-way = 6
turn.u-turn = 90
# What the search adds for leaving a road for a lesser one or a ramp, and for turning round where one
# could go on, and where one cannot.
weight.leaving = 15
weight.u-turn = 3600
weight.dead-end = 900
# A lorry has room to turn round at these nodes, which count as dead ends, and where three streets
# meet. Anywhere else, turning round has this weight.
node.turning = highway=turning_circle|turning_loop
weight.no-room = 7200

# A trip starts or ends on these only if it is right on them, or nothing else is near.
snap.avoid = highway=motorway|motorway_link motorroad=yes tunnel=yes

ferry.routes = ferry shuttle_train
# Crossings that name only other modes. A key for this mode opens them.
ferry.closed = ferry=footway|pedestrian|path|cycleway|bridleway|steps
ferry.closed = foot=*&foot!=no&route=ferry&ferry!=motorway|trunk|primary|secondary|tertiary|unclassified
ferry.closed = bicycle=*&bicycle!=no&route=ferry&ferry!=motorway|trunk|primary|secondary|tertiary|unclassified
ferry.closed = horse=*&horse!=no&route=ferry&ferry!=motorway|trunk|primary|secondary|tertiary|unclassified
ferry.closed = moped=*&moped!=no&route=ferry&ferry!=motorway|trunk|primary|secondary|tertiary|unclassified
ferry.closed = motorcycle=*&motorcycle!=no&route=ferry&ferry!=motorway|trunk|primary|secondary|tertiary|unclassified
ferry.closed = bus=*&bus!=no&route=ferry&ferry!=motorway|trunk|primary|secondary|tertiary|unclassified
ferry.closed = psv=*&psv!=no&route=ferry&ferry!=motorway|trunk|primary|secondary|tertiary|unclassified
# The pace of a crossing that gives no duration, where it is not 'speed.ferry'.
way = 60 route=shuttle_train
# The wait, where no 'interval' tag says better.
ferry.wait = 300

# The keys of a turn restriction, the most specific first, and the names that exempt this mode.
turns.keys = restriction:hgv restriction:motorcar restriction:motor_vehicle restriction:vehicle restriction
turns.except = hgv motor_vehicle vehicle
