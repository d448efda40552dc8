principle theta. forbid (node v bari, v bar[not +transitive], n barii &object) blame &object.
principle asked. sd anyTree.
