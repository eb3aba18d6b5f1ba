"""Rule packs: the regulation as data."""
