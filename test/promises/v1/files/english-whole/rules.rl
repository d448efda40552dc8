import 'english'.
