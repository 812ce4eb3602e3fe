#!/usr/bin/env python3
"""Passes a networkx graph to hexcert, and reads the answer."""

import json
import subprocess

import networkx as nx

graph = nx.petersen_graph()
text = "\n".join(nx.generate_graphml(graph))
run = subprocess.run(["hexcert", "solve", "-", "--json"], input=text, stdout=subprocess.PIPE, text=True, check=True)

# hexcert gives the names back as strings.
nodes = {str(node): node for node in graph}
path = [nodes[name] for name in json.loads(run.stdout)["path"]]
print(len(path), "vertices:", path)
