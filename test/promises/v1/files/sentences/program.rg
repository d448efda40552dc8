principle theta. askprinciple asked.
