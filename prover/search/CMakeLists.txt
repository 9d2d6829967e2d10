paratab_layer(search calculus)
