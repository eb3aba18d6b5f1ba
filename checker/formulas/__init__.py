"""Real computation, as pure functions that rules call by name. Units are N, mm and MPa unless one says otherwise."""
