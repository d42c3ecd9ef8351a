{smelt/operator smelt.core/operator
 smelt/ring smelt.core/ring
 smelt/system smelt.core/system}
