HOMOGRAPHS = {"een": [("article", "[[ən]]"), ("one", "[[ˈeːn]]")]}
