import ding2tei

ding2tei.add_tasks(globals())
