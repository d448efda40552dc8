import 'importer'.
% σκύλος, 犬, "quotes" and <tags>
principle mine. sd anyTree.
