Pela las patatas y córtalas en rodajas finas.
Calienta el aceite en una sartén grande.
Bate los huevos con una pizca de sal.
Fríe las patatas a fuego lento hasta que estén tiernas.
Mi padre hace la tortilla sin cebolla.
Usa un plato grande para dar la vuelta a la tortilla.
La tortilla está más rica al día siguiente.
¿Cuántos huevos necesito para cuatro personas?
Necesitas seis huevos y un kilo de patatas.
Si la sartén es pequeña, haz dos tortillas.
Pica la cebolla y el ajo.
Añade los tomates y cocina durante diez minutos.
Una cucharadita de azúcar mejora la salsa de tomate.
Prueba la salsa antes de añadir más sal.
La salsa está lista cuando el aceite sube a la superficie.
Guarda la salsa en un tarro de cristal.
En verano compramos los tomates en el mercado.
Estos tomates todavía están verdes.
No guardes los tomates en la nevera.
¿Puedo usar tomates de lata?
Sí, pero la salsa será un poco más dulce.
Pon una olla grande con agua al fuego.
Cuando el agua hierva, añade la sal y la pasta.
Remueve la pasta de vez en cuando.
Escurre la pasta y guarda una taza del agua.
Mezcla la pasta con la salsa en la sartén.
Sirve con queso rallado y pimienta negra.
La pasta fresca solo necesita tres minutos.
Los niños quieren pasta todos los días.
No hace falta añadir aceite al agua.
Mi hermana prepara la pasta con setas y nata.
Lava el arroz con agua fría.
Usa dos tazas de agua por cada taza de arroz.
Tapa la olla y baja el fuego.
No remuevas el arroz mientras se cocina.
Deja reposar el arroz cinco minutos antes de servir.
¿Por qué el arroz se pega a la olla?
El fuego está demasiado alto.
Los domingos comemos arroz con pollo en casa de mi abuela.
El arroz integral necesita más agua y más tiempo.
Con el arroz de ayer puedes hacer una ensalada.
Precalienta el horno a 200 grados.
Seca el pollo con papel de cocina.
Pon el pollo en una bandeja con las patatas y las cebollas.
Añade un vaso de vino blanco y unas hojas de laurel.
Hornea durante una hora, hasta que la piel esté crujiente.
Saca el pollo del horno con cuidado.
¿Cómo sé si el pollo está listo?
Un termómetro es muy útil en la cocina.
Guarda los huesos para hacer caldo.
El pollo con limón es la cena favorita de mi hijo.
Lava siempre el cuchillo después de cortar carne cruda.
Un buen caldo necesita tiempo y paciencia.
Cubre los huesos con agua fría.
Añade dos zanahorias, un puerro y media cebolla.
Quita la espuma con una cuchara.
Cocina a fuego lento durante tres horas.
Cuela el caldo y déjalo enfriar.
Puedes congelar el caldo en tarros pequeños.
El caldo casero tiene más sabor y menos sal.
Si no tienes caldo, usa agua.
En invierno mi madre hace sopa todas las noches.
La sopa está muy caliente.
Esta sopa necesita un poco de sal.
Si la sopa está demasiado espesa, añade más caldo.
La sopa de ajo se hace con pan duro.
Sirve la sopa en cuencos calientes.
¿Queda sopa para mañana?
Corta la calabaza en trozos grandes.
Tritura las verduras con un poco de caldo.
Me gusta la sopa de calabaza con jengibre.
Un poco de nata hace la sopa más suave.
Pon los garbanzos en remojo la noche anterior.
Las lentejas no necesitan remojo.
Cocina las lentejas con una hoja de laurel y un diente de ajo.
Mi abuelo siempre añade vinagre a las lentejas.
Los garbanzos todavía están duros.
Escurre los garbanzos y mézclalos con las espinacas.
Las alubias son baratas y fáciles de cocinar.
Los lunes comemos lentejas con arroz.
¿Cuánto tiempo necesitan las alubias?
Unas dos horas, o menos en una olla a presión.
Este guiso tiene alubias blancas, jamón y pimentón.
El pimentón se quema muy rápido.
Retira la sartén del fuego antes de añadir el pimentón.
Lava la lechuga y sécala bien.
Corta los tomates y el pepino en trozos pequeños.
Mezcla tres cucharadas de aceite con una cucharada de vinagre.
No añadas el vinagre hasta el último momento.
La ensalada está en la mesa.
Prefiero la ensalada con zumo de limón.
Hay aceitunas negras en la despensa.
Con una lata de atún y dos huevos, la ensalada es una comida completa.
La cebolla cruda tiene un sabor muy fuerte.
Deja la cebolla en agua fría durante diez minutos.
¿Quién quiere más ensalada?
El gazpacho es una sopa fría de tomate, pepino y pimiento.
En verano siempre hay gazpacho en la nevera.
Tritura todo y añade el aceite poco a poco.
Sirve muy frío, con trozos de pan tostado.
Para hacer pan solo necesitas harina, agua, sal y levadura.
Disuelve la levadura en agua tibia.
Pon la harina y la sal en un cuenco grande.
Amasa con las manos durante quince minutos.
Si la masa está demasiado seca, añade una cucharada de agua.
Cubre la masa con un paño limpio.
Deja reposar la masa en un lugar cálido.
¿Por qué no sube la masa?
La levadura es vieja o la cocina está demasiado fría.
Divide la masa en ocho trozos iguales.
Hornea el pan hasta que esté dorado.
Espera media hora antes de cortar el pan.
Toda la casa huele a pan.
Mi vecina hace pan los sábados por la mañana.
Guarda el pan en una bolsa de papel.
Nunca tiramos el pan duro.
Bate la mantequilla con el azúcar.
Añade los huevos uno a uno.
La mantequilla debe estar a temperatura ambiente.
Tamiza la harina sobre el cuenco.
Vierte la mezcla en un molde redondo.
Hornea el pastel a 180 grados durante cuarenta minutos.
No abras el horno durante la primera media hora.
Si el cuchillo sale limpio, el pastel está listo.
Deja enfriar el pastel en el molde.
Mi hija quiere un pastel de chocolate para su cumpleaños.
Este pastel es demasiado dulce para mí.
¿Puedo usar aceite en lugar de mantequilla?
El pastel de zanahoria lleva nueces y canela.
Derrite el chocolate a fuego muy lento.
Separa las yemas de las claras.
Bate las claras hasta que estén firmes.
Guarda las yemas para otra receta.
Compra el pescado el mismo día, si puedes.
El pescado fresco huele a mar.
Quita las espinas con cuidado.
Pon el salmón en la sartén con la piel hacia abajo.
Cocina el pescado tres minutos por cada lado.
Sirve el pescado con limón y perejil.
Los viernes comemos pescado con patatas.
El bacalao está demasiado salado.
Deja el bacalao en agua durante dos días y cambia el agua a menudo.
Mi hermano no come pescado.
Pela las gambas y guarda las cabezas para el caldo.
Fríe las gambas con ajo y guindilla.
Las gambas están listas en dos minutos.
Lava los mejillones y ponlos en una olla con vino blanco.
Hoy el salmón está muy caro.
Las sardinas son más baratas en verano.
Abre la ventana antes de freír el pescado.
Saca la carne de la nevera media hora antes.
Corta la carne en dados y añade sal y pimienta.
Dora la carne a fuego fuerte.
No pongas demasiada carne en la sartén.
Vierte el vino tinto y espera dos minutos.
Cocina el guiso hasta que la carne esté tierna.
Añade las patatas y los guisantes al final.
El guiso está mejor al día siguiente.
Esta carne está muy dura.
Comemos carne solo dos veces por semana.
El cordero necesita romero, ajo y un horno muy caliente.
Deja reposar la carne antes de cortarla.
Mezcla la carne picada con un huevo y pan rallado.
Las albóndigas de mi abuela son las mejores.
Fríe las albóndigas y ponlas en la salsa.
El cerdo con manzanas es un plato de otoño.
¿Dónde está el cuchillo grande?
El cuchillo está en el cajón.
Un cuchillo afilado es más seguro.
Pon un paño húmedo debajo de la tabla.
Tengo una tabla para la carne y otra para las verduras.
Usa una cuchara de madera con esta sartén.
Seca bien la sartén después de lavarla.
Esta olla es demasiado pequeña para la sopa.
No encuentro la tapa de la olla.
Los platos limpios están en el armario.
Necesitamos una sartén nueva.
Mi horno es viejo, pero funciona bien.
Nuestra cocina es pequeña y tiene una sola ventana.
Lee toda la receta antes de empezar.
Prepara todos los ingredientes antes de encender el fuego.
Lávate las manos con agua y jabón.
Limpia la cocina mientras esperas.
Nunca dejes el aceite caliente sin vigilar.
¡Cuidado, la bandeja está caliente!
Apaga el horno y deja la puerta abierta.
Yo cocino y tú lavas los platos.
¿Qué hay para cenar?
Hay sopa de verduras y un poco de queso.
La cena está lista.
Pon los platos y los vasos en la mesa, por favor.
Esta noche somos seis personas.
Mis amigos llegan a las ocho.
¿Puedes abrir el vino?
Gracias por la cena, todo estaba delicioso.
¿Me das la receta?
Es una receta de mi madre.
Hoy no tengo tiempo para cocinar.
Tengo hambre y la nevera está vacía.
Siempre podemos hacer huevos fritos.
¿Quieres café o té?
Quiero un café con leche, sin azúcar.
Para el desayuno hay pan con tomate y aceite de oliva.
Mi hijo bebe un vaso de leche por la mañana.
El zumo de naranja está en la nevera.
Tuesta el pan y frótalo con un diente de ajo.
Cocina la avena con leche y canela.
Me gusta el yogur con miel y nueces.
El café está frío.
Los domingos el desayuno dura dos horas.
Hierve los huevos durante nueve minutos.
Pon los huevos en agua fría antes de pelarlos.
Un huevo fresco se hunde en el agua.
Derrite la mantequilla en una sartén pequeña.
Vierte los huevos y remueve despacio.
No hay huevos en la nevera.
Tenemos que comprar leche, harina y azúcar.
Voy al mercado los sábados.
Escribe una lista antes de ir a la tienda.
La fruta de temporada es mejor y más barata.
¿Cuánto cuesta un kilo de naranjas?
Compra dos limones y un poco de perejil.
La tienda cierra a las nueve.
Mi padre compra el pan todos los días.
Ayer compré demasiadas manzanas.
El aceite de oliva es caro, pero vale la pena.
¿Tenemos arroz en casa?
Hay medio paquete en el armario.
Elige berenjenas firmes y brillantes.
Estos aguacates no están maduros.
Pon los aguacates en una bolsa con un plátano.
Guarda las patatas en un lugar fresco y oscuro.
Las cebollas están en la despensa, al lado del ajo.
El perejil dura más en un vaso de agua.
Escribe la fecha en cada bolsa.
El congelador está lleno.
Descongela el pollo en la nevera, nunca en la mesa.
¿Puedo congelar esta salsa?
Sí, dura tres meses en el congelador.
Las sobras duran dos o tres días en la nevera.
Esta leche huele mal.
Cierra bien el tarro después de usarlo.
Las especias pierden sabor con el tiempo.
Tuesta las especias en una sartén sin aceite.
Añade media cucharadita de comino.
Las hierbas frescas se añaden al final.
Tenemos romero, tomillo y menta en el jardín.
La albahaca necesita mucho sol y mucha agua.
Pica el perejil con un cuchillo afilado.
No me gusta el cilantro.
Puedes usar perejil en lugar de cilantro.
Esta salsa es demasiado picante para los niños.
Quita las semillas de la guindilla.
Una cucharada de yogur suaviza la salsa.
El azafrán da color y sabor al arroz.
Es fácil añadir sal, pero es difícil quitarla.
Unas gotas de limón mejoran casi todo.
Corta las berenjenas por la mitad.
Asa los pimientos rojos en el horno.
Cuando estén fríos, quita la piel y las semillas.
Corta los pimientos en tiras largas.
Las verduras asadas son muy fáciles de preparar.
Pon las verduras en la bandeja con un poco de aceite.
No hace falta pelar el calabacín.
Ralla las zanahorias y mézclalas con el zumo de una naranja.
Hierve las judías verdes en agua con sal.
Las espinacas solo necesitan un minuto.
Mi hija no quiere comer verduras.
Los niños comen mejor cuando ayudan en la cocina.
Limpia las setas con un paño húmedo.
Fríe las setas en mantequilla hasta que estén doradas.
En otoño hay muchas setas en el mercado.
Lava bien los puerros, porque tienen mucha tierra.
La coliflor está deliciosa con queso.
Los guisantes congelados son tan buenos como los frescos.
En primavera comemos espárragos casi todos los días.
Siempre lloro cuando corto cebollas.
Cocina la cebolla a fuego lento hasta que esté blanda.
El ajo quemado tiene un sabor amargo.
Aplasta dos dientes de ajo con el cuchillo.
Hierve las patatas con piel durante veinte minutos.
Aplasta las patatas con un tenedor.
Añade la leche caliente y un trozo de mantequilla.
Seca las patatas antes de freírlas.
El aceite debe estar muy caliente.
Estas patatas están crujientes por fuera y blandas por dentro.
Calienta la leche con la canela y la piel de un limón.
Añade el arroz y remueve a menudo.
El arroz con leche es mi postre favorito.
¿Qué hay de postre?
Hay fruta, yogur y helado de vainilla.
Lava las fresas y córtalas por la mitad.
Sirve las fresas con nata.
Pela las manzanas y quita el corazón.
La tarta de manzana está en el horno.
Extiende la masa sobre la mesa con un poco de harina.
Para esta masa, la mantequilla debe estar muy fría.
Cubre la tarta con rodajas de pera.
Cocina las peras en vino tinto con azúcar.
Los plátanos maduros son perfectos para un pastel.
Mi abuela hace mermelada de naranja en enero.
Usa medio kilo de azúcar por cada kilo de fruta.
Vierte la mermelada caliente en tarros limpios.
Las galletas se hornean en doce minutos.
Deja espacio entre las galletas.
¿Quién se ha comido todas las galletas?
Guarda las galletas en una caja cerrada.
Pica las almendras y el chocolate.
Mi amigo tiene alergia a las nueces.
¿Este postre lleva huevo?
No, solo lleva leche, azúcar y almendras.
Calienta el azúcar hasta que esté dorado.
El flan necesita cuatro horas en la nevera.
Saca el helado del congelador diez minutos antes de servir.
Bate la nata con dos cucharadas de azúcar.
Prefiero el chocolate negro.
Derrite la mantequilla y añade la harina.
Vierte la leche poco a poco, sin dejar de remover.
Si hay grumos, cuela la salsa.
La salsa debe ser suave y espesa.
Cubre la pasta con la salsa y el queso.
Las croquetas se hacen con las sobras del pollo.
Pasa cada croqueta por huevo y pan rallado.
Para la mayonesa necesitas un huevo, aceite y limón.
Mi tío hace una salsa verde con perejil y ajo.
Mezcla la mostaza con la miel en un cuenco pequeño.
Esta salsa va bien con pescado o con pollo.
Sirve la salsa aparte.
La pizza casera necesita un horno muy caliente.
Prepara la masa por la mañana y guárdala en la nevera.
No pongas demasiado queso.
Añade la albahaca después de hornear la pizza.
Los sábados hacemos pizza con los niños.
Este queso es de leche de cabra.
Ralla el queso justo antes de servir.
Corta el jamón en lonchas muy finas.
Quiero un bocadillo de queso con tomate.
Mi hermana lleva la comida al trabajo en un tarro.
Esta receta es para cuatro personas.
Es una receta fácil y rápida.
La receta dice veinte minutos, pero mi horno es lento.
Necesitas 250 gramos de harina y 100 gramos de mantequilla.
Añade medio litro de leche.
Pesa la harina y el azúcar.
Una cucharada equivale a tres cucharaditas.
Mi abuela nunca pesa los ingredientes.
¿Cuánta sal necesita el arroz?
Una cucharadita es suficiente.
Tengo un libro con todas las recetas de la familia.
Estoy aprendiendo a cocinar.
Mi primer pan estaba duro como una piedra.
La segunda vez es siempre más fácil.
Ana cocina muy bien, pero no le gusta limpiar.
Hoy Pablo prepara la cena.
En Valencia la paella se hace con pollo y conejo.
En México comimos una sopa muy picante.
Cada familia tiene su receta.
En Navidad toda la familia come en nuestra casa.
Puedes preparar este plato el día anterior.
Calienta el guiso a fuego medio y sirve con pan.
¿Está listo el arroz?
Todavía no, necesita cinco minutos más.
Algo se quema en la cocina.
Olvidé el pan en el horno.
Si el guiso se pega, cambia de olla.
¿Qué hago si la sopa está demasiado salada?
Añade agua o un poco de leche.
El pastel está crudo en el centro.
Baja la temperatura y hornea diez minutos más.
El pollo está un poco seco.
La próxima vez, cubre la bandeja con papel de aluminio.
La salsa no tiene sabor.
Sube el fuego y quita la tapa.
Deja la olla en agua caliente toda la noche.
Limpia la nevera una vez al mes.
El vinagre limpia muy bien el cristal.
No tires el aceite por el fregadero.
Hay muchos platos sucios en el fregadero.
Hierve el agua y viértela sobre el té.
Mi madre bebe té con menta después de la cena.
Exprime cuatro limones y añade un litro de agua fría.
Sirve en vasos altos con mucho hielo.
El vino blanco va bien con el pescado.
Hay una botella de agua en la mesa.
Tritura el plátano con la leche y las fresas.
En invierno los niños beben chocolate caliente.
Mi hermano es vegetariano, pero come huevos y queso.
Puedes hacer este guiso sin carne.
Usa caldo de verduras en lugar de caldo de pollo.
La harina de arroz no tiene gluten.
Mi abuelo debe comer con poca sal.
Queremos comer más fruta y menos azúcar.
Por la noche prefiero una cena ligera.
Tritura los garbanzos con ajo, comino y zumo de limón.
Aplasta el aguacate y añade cebolla, cilantro y sal.
Sirve con pan o con zanahorias crudas.
Rellena los pimientos con arroz y carne picada.
Rellena los huevos con atún y mayonesa.
Corta el pollo en tiras y fríelo con jengibre.
Añade la salsa de soja y mezcla bien.
Deja el pollo en yogur con especias durante una noche.
La leche de coco hace el guiso más dulce.
Los fideos se cocinan en el caldo.
Cuando hace buen tiempo, comemos en el jardín.
Mi tío asa las sardinas en la parrilla.
Limpia la parrilla mientras está caliente.
Asa el maíz y sírvelo con mantequilla.
El melón con jamón es perfecto para el verano.
Corta el melón y guárdalo en la nevera.
Este año el jardín ha dado muchos calabacines.
Nuestra vecina nos trae huevos frescos.
Mañana voy a hacer un pastel para ella.
¿Puedo ayudar en la cocina?
Sí, puedes pelar las zanahorias.
Pásame la sal, por favor.
¿Quieres probar la salsa?
Creo que necesita más pimienta.
¡Qué bien huele!
La comida está en la mesa.
No quiero más, gracias.
Calienta dos cucharadas de aceite de oliva en una olla.
Añade la cebolla, el puerro y una pizca de sal.
Cuando las verduras estén blandas, añade las lentejas.
Cubre con agua y cocina durante cuarenta minutos.
Retira la hoja de laurel antes de servir.
La sopa de lentejas es barata y llena mucho.
Mi madre añade un huevo a la sopa.
Corta el pan en dados y fríelo en aceite.
La sopa de cebolla lleva mucho queso.
Corta las cebollas en rodajas muy finas.
Las cebollas necesitan casi una hora a fuego lento.
Pon los cuencos en el horno durante cinco minutos.
Para la sopa de pescado, compra un kilo de mejillones.
El caldo de pescado está listo en veinte minutos.
Añade las gambas y apaga el fuego.
Mi abuela dice que la sopa lo cura todo.
Cuando tengo frío, solo quiero sopa de pollo.
Deja enfriar la sopa antes de congelarla.
Esta olla tiene sopa para toda la semana.
¿Dónde están las cucharas?
Las cucharas y los tenedores están en el primer cajón.
Para la paella necesitas una sartén ancha.
Dora el pollo y retíralo de la sartén.
En el mismo aceite, fríe el pimiento y las judías verdes.
Ralla dos tomates maduros.
Vierte el caldo caliente sobre el arroz.
Cocina diez minutos a fuego fuerte y ocho a fuego lento.
Si el arroz está duro, añade un poco de agua caliente.
Cubre la sartén con un paño y espera.
Mi padre prepara la paella en el jardín.
A todos les gusta el arroz del fondo.
El arroz con setas debe ser cremoso.
Añade el caldo poco a poco y remueve con una cuchara de madera.
Al final, añade la mantequilla y el queso rallado.
Sirve inmediatamente.
El arroz frito se hace con arroz frío.
Bate dos huevos y viértelos en el centro de la sartén.
Puedes añadir guisantes, jamón o gambas.
Guarda el arroz en la nevera lo antes posible.
¿Prefieres arroz o patatas con el pescado?
Prefiero las patatas, pero no hay muchas.
Pon las rodajas de patata en el fondo de la bandeja.
Pon el pescado sobre las patatas y hornea quince minutos.
El pescado está listo cuando la carne es blanca.
Mezcla el aceite con el ajo y el perejil.
Vierte la salsa sobre el pescado.
Este pescado tiene muchas espinas.
Seca el pescado y pásalo por harina.
Deja el pescado frito sobre papel de cocina.
El salmón con miel y mostaza es muy fácil.
¿El atún es fresco o congelado?
Mi madre compra el pescado en el mercado.
Los lunes no hay pescado fresco.
Siempre tengo una lata de sardinas en la despensa.
Abre la lata y escurre el aceite.
La empanada lleva atún, cebolla y pimientos rojos.
Divide la masa en dos partes.
Deja enfriar el relleno antes de usarlo.
Cierra los bordes con un tenedor.
Pinta la masa con huevo batido.
Hornea a 190 grados hasta que la masa esté dorada.
Puedes comer la empanada fría o caliente.
La masa se pega a las manos.
Añade un poco de harina y amasa otra vez.
Esta masa no necesita levadura.
La masa está lista cuando es suave y elástica.
El pan integral es más pesado que el pan blanco.
Pon un cuenco con agua en el fondo del horno.
Me gusta el pan con semillas.
El pan de hoy está muy bueno.
Corta el pan antes de congelarlo.
Con pan duro, leche y huevos puedes hacer un postre delicioso.
Deja el pan en la leche durante unos minutos.
Espolvorea con azúcar y canela.
Mezcla la harina, los huevos y la leche hasta que no haya grumos.
Vierte un poco de masa en la sartén caliente.
La primera tortita nunca sale bien.
Los niños comen las tortitas con miel y plátano.
¿Hay mermelada de fresa?
La miel está en el armario, detrás del café.
No tenemos mantequilla.
Mi padre bebe el café sin leche.
Calienta la leche, pero no dejes que hierva.
El desayuno es mi comida favorita.
Mi hermana come una manzana y un yogur.
Hacer yogur en casa no es difícil.
Mezcla un litro de leche tibia con dos cucharadas de yogur.
Deja los tarros en un lugar cálido durante ocho horas.
Ralla el pepino y mézclalo con el yogur y la menta.
Esta salsa fría va bien con el cordero.
El pastel de yogur es la primera receta que aprendí.
Usa el vaso del yogur para medir la harina.
Ralla la piel de una naranja.
Cubre el molde con papel de horno.
Mi molde es más grande que el de la receta.
Saca el pastel del molde cuando esté frío.
Corta el pastel por la mitad y rellénalo con mermelada.
Vierte el chocolate sobre el pastel.
Decora con fresas y hojas de menta.
¿Quieres un trozo de pastel?
Solo un trozo pequeño, por favor.
Mi abuela hace un pastel de almendras sin harina.
Una pizca de sal mejora el sabor del chocolate.
Puedes usar miel en lugar de azúcar.
La tarta de queso debe reposar toda la noche.
Tritura las galletas y mézclalas con la mantequilla.
Bate las yemas con el azúcar y la vainilla.
Remueve hasta que la mezcla esté espesa.
Este postre no necesita horno.
Asa las manzanas con miel y nueces.
El zumo de limón evita que la fruta se oscurezca.
Las naranjas son más dulces en invierno.
Lava la fruta antes de comerla.
Hay peras y uvas en el cuenco.
Estas fresas son pequeñas, pero tienen mucho sabor.
Congela los plátanos maduros para hacer helado.
El helado de limón es muy ligero.
Tuesta las almendras en el horno durante ocho minutos.
Las nueces se queman fácilmente.
La ensalada de espinacas lleva pera, nueces y queso azul.
Pon el aceite, el vinagre y la mostaza en un tarro.
Cierra el tarro y agita con fuerza.
Un buen tomate solo necesita aceite y sal.
La lechuga no está muy fresca.
Pon las hojas en un cuenco con agua y hielo.
Para la ensalada de patata, usa patatas pequeñas.
Deja enfriar las patatas antes de añadir la mayonesa.
Mi tía prepara una ensalada de naranja con aceitunas.
Los garbanzos de lata son perfectos para una ensalada rápida.
Corta la col en tiras finas.
La col dura dos semanas en la nevera.
Hierve el vinagre con agua, sal y azúcar.
Los pepinos estarán listos en tres días.
Corta el calabacín y la berenjena en dados.
La berenjena absorbe mucho aceite.
Cocina cada verdura por separado.
Sirve las verduras con un huevo frito.
Las zanahorias necesitan más tiempo que los guisantes.
No cocines demasiado el brócoli.
Escurre las verduras y ponlas en agua fría.
Asa la calabaza con tomillo hasta que esté tierna.
No tires las semillas de la calabaza.
Con la piel de las verduras puedes hacer un buen caldo.
Los pimientos verdes son menos dulces que los rojos.
Fríe los pimientos enteros y añade sal gruesa.
Pela los tomates y quita las semillas.
Los tomates del jardín ya están maduros.
En septiembre hacemos salsa de tomate para todo el año.
Tritura la albahaca con el queso, el ajo y el aceite.
No hace falta calentar esta salsa.
La pasta con ajo y aceite es una cena rápida.
¿Cuánta pasta necesito para dos personas?
Con 200 gramos es suficiente.
Prueba la pasta un minuto antes.
La pasta está demasiado blanda.
Mi hermano prepara la salsa mientras yo hiervo la pasta.
Retira la olla del fuego y añade los huevos.
Si la salsa está muy espesa, añade agua de la pasta.
La salsa de carne necesita al menos dos horas.
Pica la zanahoria y el apio en trozos muy pequeños.
Añade la carne y sube el fuego.
Cocina con un vino que te guste beber.
Tapa la sartén y cocina a fuego medio.
Corta el pollo en ocho trozos.
Un pollo entero es más barato.
Pon medio limón dentro del pollo.
No laves el pollo crudo.
El pollo está en el horno y la ensalada está lista.
Mi tía cocina el pollo con almendras y azafrán.
Sirve el pollo con arroz blanco.
Con las sobras hacemos bocadillos.
Frota la carne con sal, pimienta y pimentón.
Asa el cerdo a 150 grados durante cuatro horas.
Quita la grasa de la salsa.
La carne está tierna y la salsa está deliciosa.
¿Cómo te gusta la carne?
La sartén debe estar caliente antes de añadir la carne.
El jamón ya tiene mucha sal.
Fríe el jamón hasta que esté crujiente.
Los guisantes con jamón están listos en diez minutos.
Mi abuelo prefiere el guiso con mucho pan.
Este plato es típico del norte de España.
Es un plato sencillo, pero necesita buenos ingredientes.
¿Qué puedo cocinar con huevos y espinacas?
Puedes hacer una tortilla o una tarta.
Rompe los huevos en un cuenco.
Me gustan los huevos con la yema blanda.
Pon los huevos sobre la salsa de tomate y tapa la sartén.
Los huevos están listos cuando las claras están firmes.
La tortilla de mi madre tiene mucha cebolla.
Guarda el aceite para la próxima vez.
¿Qué aceite es mejor para freír?
Yo uso aceite de oliva para todo.
Si el aceite echa humo, está demasiado caliente.
Nunca eches agua sobre el aceite caliente.
Los niños no deben usar este cuchillo.
Mi hijo lava las verduras y mi hija pone la mesa.
Cocinar con amigos es más divertido.
Después de la cena, todos ayudan a limpiar.
Los domingos cocino para toda la semana.
Mira en la nevera antes de comprar más comida.
Usa primero las verduras más viejas.
Comer en casa es más barato que comer en un restaurante.
Esta semana vamos a probar una receta nueva.
No tengo todos los ingredientes.
Si no tienes nata, usa leche y un poco de mantequilla.
¿Dónde puedo comprar levadura fresca?
Hay una tienda pequeña cerca del mercado.
Necesito un kilo de tomates y dos pepinos.
Las verduras del mercado son más frescas.
Mi hermana compra el queso en el pueblo.
Compramos el aceite en botellas de cinco litros.
Guarda el aceite lejos del fuego.
La harina está en el tarro grande.
¿Esto es sal o azúcar?
No hay leche para el desayuno.
Voy a comprar pan y huevos.
No olvides la bolsa.
Pon el pescado en la nevera cuando llegues a casa.
Guarda la carne cruda en la parte baja de la nevera.
Cierra la puerta del congelador.
Puedes congelar el pan, la sopa y la salsa de tomate.
Las patatas no se congelan bien.
Pica las hierbas y congélalas con un poco de aceite.
Calienta bien las sobras antes de comerlas.
Envuelve el queso en papel.
El queso tiene más sabor a temperatura ambiente.
¿Cuánto tiempo dura el caldo en la nevera?
Si tienes dudas, no lo comas.
Una olla grande, una sartén y un buen cuchillo son suficientes.
Este cuchillo no corta bien.
Mi padre afila los cuchillos una vez al mes.
Lava la tabla con agua caliente y jabón.
La sartén de hierro era de mi abuela.
No uses un tenedor en la sartén nueva.
¿Puedo poner este cuenco en el horno?
No, es de plástico.
Enciende el horno quince minutos antes.
El horno todavía no está caliente.
Pon la bandeja en el centro del horno.
Usa un paño seco para sacar la bandeja.
Cada horno es diferente.
El agua hierve más rápido con la tapa.
Llena la olla con tres litros de agua.
Baja el fuego cuando la sopa empiece a hervir.
Si no tienes batidora, usa un tenedor.
La batidora está en el armario, al lado de los vasos.
Seca los vasos con un paño limpio.
Limpia la mesa antes de extender la masa.
¿Quién lava los platos esta noche?
La cocina está limpia por fin.
Mañana vienen mis padres a comer.
Voy a preparar pollo con verduras.
Mi madre trae el postre y mi padre trae el vino.
Necesitamos dos sillas y dos platos más.
Pon las aceitunas y el queso en un plato.
El pan está en la mesa y el vino está en la nevera.
¿A qué hora es la cena?
En España la cena es muy tarde.
La sopa se enfría, venid a la mesa.
¿Quieres más arroz?
Hay comida para todos.
A mis amigos les gusta la comida picante.
Marta no bebe vino.
Luis quiere aprender a hacer pan.
Esta es la mejor tortilla del mundo.
El secreto es cocinar la cebolla muy despacio.
Mi abuela cocinaba sin recetas.
Su cocina siempre olía a café y canela.
Ahora yo preparo sus platos para mis hijos.
Ayer hice una sopa con las verduras del jardín.
Anoche comimos pescado y ensalada.
El pastel estaba delicioso, pero era muy pequeño.
Puse demasiada sal en el guiso.
Nadie dijo nada, pero todos bebieron mucha agua.
Hoy la salsa está perfecta.
Prueba el guiso y añade sal si es necesario.
Muele la pimienta en el último momento.
El comino va bien con las lentejas y los garbanzos.
Usa menos cantidad si las hierbas son secas.
El romero tiene un sabor fuerte.
Pela el jengibre con una cuchara pequeña.
Fríe el ajo y el jengibre durante un minuto.
Añade las especias y remueve bien.
Vierte la leche de coco y baja el fuego.
Espolvorea con cilantro fresco y sirve con arroz.
Lávate las manos después de cortar la guindilla.
¿Es muy picante?
Un poco, pero puedes añadir yogur.
Las alubias negras se sirven con arroz y aguacate.
Escurre las alubias y lávalas con agua fría.
Las lentejas rojas se cocinan en quince minutos.
Aplasta unas alubias para espesar el caldo.
Asa los garbanzos con pimentón hasta que estén crujientes.
Mi madre cocina los garbanzos con bacalao y espinacas.
En invierno comemos guisos y en verano comemos ensaladas.
Hoy hace demasiado calor para encender el horno.
Prepara la sopa fría por la mañana.
Corta la sandía en trozos y añade queso y menta.
Para la playa preparamos una tortilla y fruta.
No dejes la mayonesa al sol.
En otoño mi abuelo asa castañas.
Las primeras fresas llegan en primavera.
El té verde no necesita agua muy caliente.
Añade una rodaja de limón y una cucharadita de miel.
Guarda el café en un tarro cerrado.
Bebo dos tazas de café por la mañana.
Exprime las naranjas y cuela el zumo.
¿Hay hielo en el congelador?
Mi hija prefiere la leche fría.
Hoy los niños hacen galletas con su abuela.
Mezcla la avena con el azúcar y la mantequilla.
Haz bolas pequeñas con las manos.
Deja la masa en la nevera durante treinta minutos.
Saca las galletas del horno cuando los bordes estén dorados.
Las galletas todavía están blandas.
Deja enfriar las galletas en la bandeja.
Hay harina por toda la cocina.
Derrite el chocolate con la nata en un cuenco de cristal.
Añade las claras con cuidado.
Sirve el postre en vasos pequeños.
Esta receta lleva muy poco azúcar.
El postre es fácil, pero necesita tiempo.
¿Cuándo debo añadir la sal?
Añade un poco al principio y un poco al final.
¿Tengo que pelar los tomates?
No es necesario si vas a triturar la salsa.
¿Puedo preparar la masa el día anterior?
Sí, y el pan tendrá más sabor.
¿Por qué está amarga la salsa?
Creo que el ajo se ha quemado.
¿Cómo se hace la mayonesa?
¿Qué vino va bien con este queso?
¿Cuántas patatas hay en la bolsa?
¿Puedo hacer la sopa sin nata?
¿Dónde está el aceite de oliva?
¿Puedes cortar el pan, por favor?
¿Tienes una receta para el pastel de limón?
¿Cuánto tiempo necesita el pollo en el horno?
Depende del tamaño, pero al menos una hora.
Corta todas las verduras del mismo tamaño.
Pela las zanahorias y córtalas en rodajas.
Lava las espinacas y quita los tallos.
Pica el ajo y mézclalo con la mantequilla.
Calienta el caldo en otra olla.
Mientras tanto, prepara la ensalada.
Después añade el vino y deja que hierva.
Remueve la salsa de vez en cuando para que no se pegue.
Por último, añade el perejil y unas gotas de vinagre.
Apaga el fuego y deja reposar la sopa.
Sirve caliente, con un poco de aceite de oliva.
Pon el queso entre dos rebanadas de pan.
Dora el bocadillo en la sartén con mantequilla.
Cubre las berenjenas con tomate y queso rallado.
Hornea las verduras durante treinta minutos.
Rellena las setas con pan rallado, ajo y jamón.
Hierve la coliflor hasta que esté tierna.
Fríe la cebolla con el pimiento verde.
Mezcla el atún con el arroz y el maíz.
Corta el salmón en dados pequeños.
Sirve los espárragos con mayonesa o con mantequilla.
La cebolla roja es más suave que la blanca.
El agua está fría todavía.
Las patatas están listas, pero la carne necesita más tiempo.
La mantequilla está demasiado dura.
El queso está en la nevera, detrás de la leche.
Mi hermano hace una pizza muy buena.
Mi abuela prepara el arroz con conejo y romero.
Me gusta cocinar con música.
No me gusta lavar las ollas.
Los niños quieren helado después de la comida.
Esta noche cenamos las sobras.
Un plato de sopa y un trozo de pan son una buena cena.
La mejor receta es la que haces a menudo.
¡Buen provecho!
Pon la lechuga y los tomates en un cuenco grande.
Añade una cucharada de harina y cocina un minuto más.
Mi vecina tiene un limonero en su jardín.
Estos limones tienen mucho zumo.
Guarda la mitad de la masa para mañana.
Si el pan está duro, ponlo en el horno unos minutos.
El vinagre y la sal están en la mesa.
Necesitamos más cebollas para la sopa.
Pela dos peras y cocínalas con un poco de agua.
El bebé come fruta y verduras sin sal.
Corta las uvas por la mitad para los niños pequeños.
Mi padre quiere la carne con patatas fritas.
Esta salsa se hace con pimientos asados y almendras.
Tuesta una rebanada de pan y tritúrala con el ajo.
La receta es larga, pero no es difícil.
Escribe tus cambios en el libro de recetas.
Mañana hacemos pan otra vez.
