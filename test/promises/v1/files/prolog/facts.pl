irregular(go, went).
irregular("see", ‘saw’).
