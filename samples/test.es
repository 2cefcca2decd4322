Pela las manzanas y córtalas en trozos pequeños.
Calienta la mantequilla en una olla grande.
Añade el ajo y cocina a fuego lento durante cinco minutos.
Mi abuela hace la sopa con pollo y zanahorias.
¿Dónde está el vino blanco?
Si la salsa está demasiado picante, añade un poco de nata.
Los domingos comemos pescado en el jardín.
Hornea las patatas a 220 grados hasta que estén doradas.
¿Puedo usar yogur en lugar de leche?
Los niños quieren un pastel de chocolate.
Lava las verduras con agua fría antes de empezar.
Sirve el arroz con perejil y zumo de limón.
