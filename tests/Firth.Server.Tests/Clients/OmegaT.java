import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import org.omegat.core.machinetranslators.ApertiumTranslate;
import org.omegat.core.machinetranslators.BaseTranslate;
import org.omegat.util.Language;
import sun.misc.Unsafe;

/** Calls OmegaT's Apertium connector without its window. Version 3.6 has the address in a field, where later ones have a setting. */
public class OmegaT extends ApertiumTranslate {
    public static void main(String[] arguments) throws Exception {
        GT_URL = arguments[0] + "/translate?q=";

        // The constructor needs the window's menu. All else that it does is to make a cache.
        var field = Unsafe.class.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        var connector = (OmegaT) ((Unsafe) field.get(null)).allocateInstance(OmegaT.class);
        var cache = BaseTranslate.class.getDeclaredField("cache");
        cache.setAccessible(true);
        cache.set(connector, new HashMap<String, String>());

        var output = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        output.println(connector.translate(new Language("es-ES"), new Language("en-US"),
            "\u00bfD\u00f3nde est\u00e1 el <g0>vino</g0> blanco?"));
        output.println(connector.translate(new Language("es"), new Language("en"), "el vino \"\u00d1\u00fa\""));
        output.println(connector.translate(new Language("es"), new Language("fr"), "el vino"));
    }
}
