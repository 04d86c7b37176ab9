"""Questions from a seed, for practice, and from a secret, for homework.

kinds/, kind, registry        one file for each kind of question, and the list of them
jobs, gadgets, states         what several kinds draw and show; wording, searches likewise
sets, worksheet               a practice set, on the page and on paper
bank, export, moodle, exam    homework, and its files

Links, worksheets and secrets name questions. So the order in which a kind draws its random
numbers, and the questions that it lists, must stay. Only their wording may be mended in place.
"""
