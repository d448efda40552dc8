principle subcategorisation. principle theta_criterion. principle selection. principle recipient. principle
subject_agreement. principle predicate_agreement. principle determiner_agreement. principle case_filter. principle
case_form. principle 'A'. principle 'B'. principle 'C'. principle strong_crossover. principle weak_crossover.
principle coreference. principle vacuous_quantification. principle wh_criterion. principle inversion. principle
doubly_filled_comp. principle subjacency. principle subject_island. principle adjunct_island. principle
coordinate_structure. principle left_branch. principle 'ECP'. principle superiority. principle preposition_stranding.
principle head_movement. principle control. principle last_resort. principle raising. principle passive. principle
existential. principle associate_agreement. principle determiner. principle auxiliary_selection. principle
do_support.
