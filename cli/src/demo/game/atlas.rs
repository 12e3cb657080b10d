//! The places, types and strangers that the sample notifications name. Types and NPCs have the
//! game's own ids, and all else is invented.

/// Category, id and name, as `/universe/names` gives them.
pub const NAMED: [(&str, i64, &str); 23] = [
    ("solar_system", 30_009_901, "Kessary"),
    ("inventory_type", 2233, "Customs Office"),
    ("inventory_type", 4051, "Nitrogen Fuel Block"),
    ("inventory_type", 4247, "Helium Fuel Block"),
    ("inventory_type", 16213, "Caldari Control Tower"),
    ("inventory_type", 32226, "Territorial Claim Unit"),
    ("inventory_type", 32458, "Sovereignty Hub"),
    ("inventory_type", 35832, "Astrahus"),
    ("inventory_type", 81080, "Orbital Skyhook"),
    ("inventory_type", 85230, "Mercenary Den"),
    ("faction", 500_012, "Blood Raider Covenant"),
    ("corporation", 1_000_134, "Blood Raiders"),
    ("corporation", SAMPLE_CORPORATION, "Quiet Anvil Works"),
    ("corporation", 98_990_002, "Second Anvil"),
    ("corporation", 98_990_666, "Ninth Lantern Salvage"),
    ("corporation", 98_990_777, "Short Fuse Freight"),
    ("alliance", SAMPLE_ALLIANCE, "Anvil Accord"),
    ("alliance", 99_990_666, "Velvet Ruin Compact"),
    ("character", 2_129_900_001, "Orsa Tel-Varin"),
    ("character", 2_129_900_042, "Ilven Marr"),
    ("character", SAMPLE_LEAVER, "Dov Karsen"),
    ("character", 2_129_900_666, "Vex Harrow"),
    ("character", 2_129_900_777, "Pim Cinder"),
];

/// The route, id and name of each thing that takes a call of its own.
pub const PLACES: [(&str, i64, &str); 4] = [
    ("structures", 1_049_900_000_101, "Kessary - The Anvil"),
    ("planets", 40_990_010, "Kessary IV"),
    ("planets", 40_990_020, "Kessary VII"),
    ("moons", 40_990_011, "Kessary IV - Moon 1"),
];

pub const SAMPLE_CORPORATION: i64 = 98_990_001;
pub const SAMPLE_ALLIANCE: i64 = 99_990_001;
pub const SAMPLE_LEAVER: i64 = 2_129_900_077;
