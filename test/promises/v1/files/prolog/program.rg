principle reading. principle running. everywhere transformation names. principle goals.
