"""The tables that ETABS and SAP2000 export. Only `layout` may be imported without paying for pandas."""
