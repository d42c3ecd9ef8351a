{smelt/operator smelt.core/operator
 smelt/ring smelt.core/ring
 smelt/space smelt.core/space
 smelt/system smelt.core/system}
