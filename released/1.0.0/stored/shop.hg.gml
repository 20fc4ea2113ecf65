graph [
  directed 0
  node [
    id 1
    label "{nation} {nation, region}"
  ]
  node [
    id 2
    label "{lineitem, supplier} {nation, order, supplier}"
  ]
  node [
    id 3
    label "{lineitem} {order, part, supplier}"
  ]
  node [
    id 4
    label "{partsupp} {part, supplier, cost}"
  ]
  node [
    id 5
    label "{customer, orders} {customer, nation, order}"
  ]
  edge [
    source 1
    target 2
  ]
  edge [
    source 2
    target 3
  ]
  edge [
    source 3
    target 4
  ]
  edge [
    source 2
    target 5
  ]
]
