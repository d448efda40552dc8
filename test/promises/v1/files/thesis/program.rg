addGrammarVariable verbs.
principle formulas. principle 'Changes'. principle comparisons. principle a_tree. principle first. principle edge.
principle logic. principle above. principle outside. principle object. principle rejects.
transformation swap. transformation refuses. principle neighbours. principle remembers.
grammar working_set. grammar recursive. grammar memory. grammar asking. askprinciple edge. grammar cursor.
