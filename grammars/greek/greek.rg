% Universal.
principle subcategorisation.
principle theta_criterion.
principle subject_agreement.
principle determiner_agreement.
principle determiner.
principle 'A'.
principle 'B'.
principle 'C'.
principle coreference.
principle vacuous_quantification.
principle adjunct_island.
principle coordinate_structure.

% Universal, with a notion defined anew.
principle control.
principle subjacency.
principle 'ECP'.
principle case_form.

% Greek's own.
principle adjective_agreement.
principle predicate_agreement.
principle clitic_placement.
principle clitic_order.
principle person_case.
principle clitic_doubling.
principle left_dislocation.
principle dependent_form.
principle negation.
principle obligatory_control.
principle inversion.
principle enclitic_accent.
principle passive_object.
principle perfect_form.
principle participle_agreement.
principle gerund_control.
