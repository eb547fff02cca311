"""The groups and headings that are written, with their units, types and abbreviations."""

MOST_ARMS = 6
CONTROLS = {"pressure": "STRESS", "displacement": "STRAIN"}  # the record's word, and PMTG_TC's
Heading = tuple[str, str, str]  # name, unit, type
OwnHeadings = dict[str, list[tuple[str, str, str, str]]]  # by group: name, unit, type and description

KEY: list[Heading] = [("LOCA_ID", "", "ID"), ("PMTG_DPTH", "m", "2DP"), ("PMTG_TESN", "", "X")]
# The file's own headings, which its DICT group describes.
_PLACE = [
    ("SEQ1", "", "0DP", "PMTD_SEQ of the first reading that the modulus was taken on"),
    ("SEQ2", "", "0DP", "PMTD_SEQ of the last reading that the modulus was taken on"),
    ("CONS", "", "X", "Construction of the modulus: chord or line"),
]
OWN_HEADINGS: OwnHeadings = {
    "PMTG": [
        ("VOLO", "cm3", "2DP", "Uninflated volume of the measuring cell"),
        ("PINC", "kPa", "2DP", "Mean pressure of the initial shear modulus"),
        ("PRSA", "kPa", "2DP", "Pressure range of the initial shear modulus"),
        *_PLACE,
    ],
    "PMTL": _PLACE,
}
# In the dictionary's order. Some have more decimals than it suggests, since rock moves by microns.
HEADINGS: dict[str, list[Heading]] = {
    "PROJ": [("PROJ_ID", "", "ID"), ("PROJ_NAME", "", "X"), ("PROJ_CLNT", "", "X"), ("PROJ_CONT", "", "X")],
    "TRAN": [
        ("TRAN_ISNO", "", "X"),
        ("TRAN_DATE", "yyyy-mm-dd", "DT"),
        *((f"TRAN_{name}", "", "X") for name in ("PROD", "STAT", "AGS", "RECV", "DLIM", "RCON")),
    ],
    "LOCA": [
        ("LOCA_ID", "", "ID"),
        ("LOCA_GL", "m", "2DP"),
        ("LOCA_REM", "", "X"),
        ("LOCA_LAT", "", "DMS"),
        ("LOCA_LON", "", "DMS"),
    ],
    "PMTG": [
        *KEY,
        ("PMTG_DATE", "yyyy-mm-dd", "DT"),
        ("PMTG_REF", "", "X"),
        ("PMTG_TYPE", "", "PA"),
        ("PMTG_DIAM", "mm", "2DP"),
        ("PMTG_GI", "MPa", "U"),
        ("PMTG_REM", "", "X"),
        ("PMTG_AXIS", "", "X"),
        ("PMTG_PRWL", "m", "XN"),
        ("PMTG_TC", "", "PA"),
    ],
    "PMTD": [
        *KEY,
        ("PMTD_SEQ", "", "0DP"),
        ("PMTD_TPC", "kPa", "2DP"),
        ("PMTD_PPA", "kPa", "2DP"),
        ("PMTD_VOL", "cm3", "3DP"),
        ("PMTD_REM", "", "X"),
        *((f"PMTD_SA{arm}", "mm", "5DP") for arm in range(1, MOST_ARMS + 1)),
        ("PMTD_SAME", "mm", "5DP"),
        ("PMTD_TIME", "s", "2DP"),
    ],
    "PMTL": [
        *KEY,
        ("PMTL_LNO", "", "0DP"),
        ("PMTL_GAA", "MPa", "U"),
        ("PMTL_PINC", "kPa", "2DP"),
        ("PMTL_PRSA", "kPa", "2DP"),
        ("PMTL_AXIS", "", "X"),
    ],
    "PMTP": [
        *KEY,
        ("PMTP_SU", "kPa", "2DP"),
        ("PMTP_AF", "deg", "U"),
        ("PMTP_AFCV", "deg", "U"),
        ("PMTP_PF", "kPa", "2DP"),
        ("PMTP_MU", "", "U"),
    ],
    "HDIA": [KEY[0], ("HDIA_DPTH", "m", "2DP"), ("HDIA_DIAM", "mm", "U"), ("HDIA_REM", "", "X")],
    "CORE": [
        KEY[0],
        ("CORE_TOP", "m", "2DP"),
        ("CORE_BASE", "m", "2DP"),
        ("CORE_RQD", "%", "U"),
        ("CORE_REM", "", "X"),
    ],
    "DICT": [
        ("DICT_TYPE", "", "PA"),
        ("DICT_GRP", "", "X"),
        ("DICT_HDNG", "", "X"),
        ("DICT_STAT", "", "PA"),
        ("DICT_DTYP", "", "PT"),
        ("DICT_DESC", "", "X"),
        ("DICT_UNIT", "", "PU"),
    ],
    "ABBR": [("ABBR_HDNG", "", "X"), ("ABBR_CODE", "", "X"), ("ABBR_DESC", "", "X")],
    "UNIT": [("UNIT_UNIT", "", "X"), ("UNIT_DESC", "", "X")],
    "TYPE": [("TYPE_TYPE", "", "X"), ("TYPE_DESC", "", "X")],
}
UNITS = {
    "m": "metre",
    "mm": "millimetre",
    "cm3": "cubic centimetre",
    "kPa": "kilopascal",
    "MPa": "megapascal",
    "s": "second",
    "deg": "degree",
    "%": "percent",
    "yyyy-mm-dd": "date",
}
TYPES = {
    "ID": "Identifier",
    "X": "Text",
    "XN": "Text or number",
    "U": "Number",
    "DT": "Date",
    "DMS": "Degrees:minutes:seconds",
    "PA": "Abbreviation",
    "PT": "Type",
    "PU": "Unit",
}
ABBREVIATIONS = [
    ("PMTG_TYPE", "HPD", "High pressure dilatometer"),
    ("PMTG_TYPE", "MPM", "Menard type pressuremeter"),
    ("PMTG_TYPE", "SBP", "Self boring pressuremeter"),
    ("PMTG_TC", "STRESS", "Stress"),
    ("PMTG_TC", "STRAIN", "Strain"),
    ("DICT_TYPE", "HEADING", "Flag to indicate definition is a HEADING"),
    ("DICT_STAT", "OTHER", "Other field"),
]
