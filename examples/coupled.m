(* A system y' = A y in the form that Mathematica prints. *)
{{eps/x, 0},
 {eps/(x - 1), -2*eps/x}}
