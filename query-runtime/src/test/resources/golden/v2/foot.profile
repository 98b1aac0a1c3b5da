# A walker. Copy this with 'cairn profile foot > my.profile', edit it, and build with
# '--profile my.profile'. Speeds are in km/h, and times in seconds. A list may go on in a second line
# with the same key. Tags are written key=a|b, key=*, key!=a|b, key<2.5 or key>2.5, and & joins them.

# The most specific key first. The first one with a known value decides.
access.keys = foot access
access.open = yes permissive designated official public
# These serve the ends of a trip, and are no shortcuts.
access.ends = private destination delivery customers permit residents employees members
access.closed = no use_sidepath agricultural forestry emergency military restricted
access.closed = psv bus taxi minibus share_taxi hov
# A ban with one of these tags holds only at times, and is left out, as conditional ones are.
timed = hour_on=*&access!=private day_on=*&access!=private date_on=*&access!=private
# Ways with one of these tags are closed, unless a key for this mode opens them.
closed = motorroad=yes
# Ways with one of these are closed, whatever right there is to use them.
unfit = impassable=yes status=impassable ice_road=yes ford=*&depth>0.6&ford!=stepping_stones via_ferrata_scale=*
unfit = sac_scale=alpine_hiking|demanding_alpine_hiking|difficult_alpine_hiking

oneway.keys = oneway:foot
# Escalators and moving walkways.
oneway.forward = conveying=forward conveying=yes&oneway=yes
oneway.backward = conveying=backward conveying=yes&oneway=-1

# bounded: the posted limit, as far as the surface allows. follow: the limit, on any surface.
# cap: the usual speed, but never above the limit. ignore: pay it no heed.
maxspeed = ignore
speed.top = 5
speed.walk = 6
speed.ferry = 15

# The usual speed on each kind of highway. Other kinds are closed.
road.footway = 5
road.pedestrian = 5
road.path = 5
road.platform = 5
road.corridor = 5
road.living_street = 5
road.residential = 5
road.service = 5
road.track = 5
road.road = 5
road.unclassified = 5
road.tertiary = 5
road.tertiary_link = 5
road.secondary = 5
road.secondary_link = 5
road.primary = 5
road.primary_link = 5
road.trunk = 5
road.trunk_link = 5
road.cycleway = 5
road.bridleway = 5
road.steps = 2.5
road.elevator = 2.5
# Ways that are no highways.
way = 5 man_made=pier railway=platform public_transport=platform
# Multipolygons whose outline is a way.
squares = highway=pedestrian|footway|platform man_made=pier railway=platform public_transport=platform

# Kinds that are open only where a key for this mode says so.
road-if-allowed.motorway = 5
road-if-allowed.motorway_link = 5

# The most that a way allows.
cap = 3.5 sac_scale=mountain_hiking
cap = 2.5 sac_scale=demanding_mountain_hiking ford=yes

# What a second weighs in the search, where it is not 1. Reported times stay true.
penalty = 2 highway=trunk|trunk_link&sidewalk!=both|left|right|yes sac_scale=demanding_mountain_hiking
penalty = 1.2 highway=primary|primary_link|secondary|secondary_link&sidewalk!=both|left|right|yes
penalty = 1.3 sidewalk=no|none|separate&highway=primary|secondary|tertiary

# The most that a surface allows.
surface.sand = 3.5
surface.mud = 3

# Other barriers, such as a bare gate, let this mode through. A barrier's access tags override.
barrier.blocks = fence hedge wall retaining_wall city_wall
# A fence that is only a sound stops nobody.
node.passes = barrier=fence&sensory=audible|audio
# Other nodes whose access tags count. Those of a crossing speak of the path that crosses.
node.access = highway!=crossing&crossing!=*&railway!=crossing|level_crossing|tram_crossing|tram_level_crossing
node.unfit = ford=*&depth>0.6&ford!=stepping_stones

# What passing a node takes.
delay = 30 highway=elevator
delay = 5 barrier=gate|stile|kissing_gate|turnstile

# A walker turns at no cost.
weight.u-turn = 0

# A trip starts or ends on these only if it is right on them, or nothing else is near.
snap.avoid = tunnel=yes

ferry.routes = ferry shuttle_train
# Crossings that are for others. A key for this mode opens them.
ferry.closed = route=shuttle_train
way = 60 route=shuttle_train
# The wait, where no 'interval' tag says better.
ferry.wait = 300

# The keys of a turn restriction, the most specific first, and the names that exempt this mode.
turns.keys = restriction:foot
turns.except = foot
