"""What parsers produce, the engine judges and reports show. Units: mm, MPa, kN, kN·m, kPa, kg, s."""
