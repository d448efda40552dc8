% The principles that a sentence has to pass.
principle subcategorisation.
principle case_form.
principle subject_agreement.
principle bare_pronoun.
