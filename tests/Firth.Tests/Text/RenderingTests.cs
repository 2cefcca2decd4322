using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Text;

public sealed class RenderingTests
{
    private static readonly TextPipeline Untrained = TextPipeline.Untrained(Tokenizer.Standard);

    [Theory]
    [InlineData("Open the file.", "abre^0 el^1 archivo^2 .^3", "Abre el archivo.")]
    [InlineData("open the file", "abre^0 el^1 archivo^2", "abre el archivo")]
    [InlineData("OPEN THE FILE", "abre^0 el archivo^2", "ABRE EL ARCHIVO")]
    [InlineData("Open The File", "abre^0 el^1 archivo^2", "Abre El Archivo")]
    [InlineData("Open the File", "abre^0 el^1 archivo^2", "Abre el Archivo")]
    [InlineData("Rename File", "renombra^0 el archivo^1", "Renombra el Archivo")]
    [InlineData("%s: Invalid name", "=0 :^1 nombre^3 no^2 válido^2", "%s: Nombre no válido")]
    [InlineData("Do NOT open it", "no^1 lo^3 abras^2", "NO lo abras")]
    [InlineData("Open Settings first.", "abre^0 los^1 ajustes^1 primero^2 .^3", "Abre los Ajustes primero.")]
    [InlineData("Add 5 nM", "añade^0 5^1 nm^2", "Añade 5 nM")]
    [InlineData("ADD 5 nM", "añade^0 5^1 nm^2", "AÑADE 5 nM")]
    [InlineData("iPhone is here", "iphone^0 está^1 aquí^2", "iPhone está aquí")]
    [InlineData("Ask McCoy", "pregunta^0 a =1", "Pregunta a McCoy")]
    [InlineData("Ready? Go, etc. and stop.", "¿ listo^0 ?^1 ve^2 ,^3 etc^4 .^5 y^6 para^7 .^8", "¿Listo? Ve, etc. y para.")]
    [InlineData("THE STREET", "die^0 straße^1", "DIE STRASSE")]
    [InlineData("OPEN OR MAY", "άνοιγμα^0 ή^1 μάιος^2", "ΑΝΟΙΓΜΑ Ή ΜΑΪΟΣ")]
    [InlineData("Open", "άνοιγμα^0", "Άνοιγμα")]
    [InlineData("un plan anti-Kowalski", "an^0 anti-kowalski^2 plan^1", "an anti-Kowalski plan")]
    [InlineData("Post-Kowalski plans", "makala-kowalski^0 mipango^1", "Makala-Kowalski mipango")]
    [InlineData("the WebKit-based tool", "das^0 webkit-basierte^1 werkzeug^2", "das WebKit-basierte werkzeug")]
    [InlineData("我们喜欢。", "we^0 like^1 the u.s. .^2", "We like the u.s.")]
    [InlineData("OPEN THE FILE", "abre^0 el^1 !data~File^2", "ABRE EL data File")]
    public void Case_follows_the_source(string source, string translation, string expected) =>
        Assert.Equal(expected, Untrained.Render(source, translation).Text);

    [Theory]
    [InlineData("Saved %1$s of {count}", "{value}^3 :  {value}^1 guardado^0", "{count}: %1$s guardado")]
    [InlineData("Copy %s to %d", "a^2 =3 copia^0 =1", "A %s copia %d")]
    [InlineData("Saved {n} files", "guardados^0 archivos^2", "Guardados {n} archivos")]
    [InlineData("Saved {n}", "=1 guardado^0 =1 {value} {address}", "{n} guardado")]
    [InlineData("See https://example.org/A.", "ver^0 {address} .^2", "Ver https://example.org/A.")]
    [InlineData("%s:%d: %d%% done", "=0 :^1 =2 :^3 =4 hecho^5", "%s:%d: %d%% hecho")]
    [InlineData("use `-a' or `-b'", "usa^0 `^1 =2 '^3 o^4 `^5 =6 '^7", "usa `-a' o `-b'")]
    [InlineData("Use $HOME now", "usa^0 !$HOME^1 ya^2", "Usa $HOME ya")]
    [InlineData("3 file(s) if a < b", "3^0 archivo^1 (^2 s^3 )^4 si^5 a^6 <^7 b^8", "3 archivo(s) si a < b")]
    [InlineData("the <s> and <unk> or </i>", "el^0 =1 y^2 =3 o^4", "el <s> y <unk> o </i>")]
    [InlineData("--help를 표시", "show^2 =0 for^1", "show --help for")]
    [InlineData("{a} and {b}", "", "{a} {b}")]
    public void Placeholders_come_out_once(string source, string translation, string expected) =>
        Assert.Equal(expected, Untrained.Render(source, translation).Text);

    [Theory]
    [InlineData("Press <b>Save</b> now", "ahora^2 pulse^0 guardar^1", "Ahora pulse <b>Guardar</b>")]
    [InlineData("The <b>red</b> <i>car</i>.", "el^0 coche^2 rojo^1 .^3", "El <i>coche</i> <b>rojo</b>.")]
    [InlineData("A <g id=\"1\">big <i>red</i> car</g> left", "salió^4 un^0 gran^1 coche^3 rojo^2",
        "Salió un <g id=\"1\">gran coche <i>rojo</i></g>")]
    [InlineData("<p>Hello world</p>", "el hola^0 mundo^1 ya", "<p>El hola mundo ya</p>")]
    [InlineData("one <b>two</b> three", "uno^0 dos tres^2", "uno <b>dos</b> tres")]
    [InlineData("one <b>two</b> three", "uno^0 tres^2", "uno<b></b> tres")]
    [InlineData("one<br/>two <x id=\"2\"/>, three", "uno^0 dos^1 ,^2 tres^3", "uno<br/>dos <x id=\"2\"/>, tres")]
    [InlineData("  one\r\n  two\\nthree\n", "uno^0 el dos^1 tres^2", "  uno\r\n  el dos\\ntres\n")]
    [InlineData("one\ntwo", "uno^0 , dos^1", "uno,\ndos")]
    [InlineData("请按<b>保存</b>", "please^0 press^1 save^2", "Please press <b>save</b>")]
    [InlineData("Press <b>Save</b> now", "按^0 保存^1 吧^2", "按<b>保存</b>吧")]
    [InlineData("Press <b>Save</b> now", "กด^0 บั^1 น ทึ^1 ก ที่^2", "กด<b>บันทึก</b>ที่")]
    [InlineData("<b>Save</b> now", "保存^0 を 今^1", "<b>保存</b>を今")]
    [InlineData("%s likes <a href=\"%s\">it</a>", "eso^2 gusta^1 a =0", "eso gusta a %s<a href=\"%s\"></a>")]
    [InlineData(" \u200F%s ملف\u200F", "=0 file^1", " %s file")]
    [InlineData("\u200F%s ملف", "=0 קובץ^1", "\u200F%s קובץ")]
    [InlineData(" <br/> ", "", " <br/> ")]
    public void Markup_lands_on_the_matching_words(string source, string translation, string expected) =>
        Assert.Equal(expected, Untrained.Render(source, translation).Text);

    [Theory]
    [InlineData("_File", "archivo^0", "_Archivo")]
    [InlineData("Save _As...", "guardar^0 como^1 ...^2", "Gu_ardar Como...")]
    [InlineData("&Open", "ouvrir^0", "&Ouvrir")]
    [InlineData("_Xyzzy", "=0", "_Xyzzy")]
    [InlineData("_File...", "文件^0 ...^1", "文件(_F)...")]
    [InlineData("文件(&F)", "file^0", "&File")]
    public void A_label_keeps_one_shortcut(string source, string translation, string expected) =>
        Assert.Equal(expected, Untrained.Render(source, translation).Text);

    [Theory]
    [InlineData("ה_סרה", "הסרה", "_הסרה")]
    [InlineData("हटाएँ(_R)", "हटाएँ", "हटाएँ(_R)")]
    [InlineData("poista tie_dosto", "tiedosto", "_Tiedosto")]
    public void A_memory_shows_where_its_shortcuts_are_and_how_they_are_written(string label, string word, string expected)
    {
        TrainingText text = TextPipeline.Train([new("_Remove", label)], Tokenizer.Standard, 100, Job.Default);
        Assert.Equal(word, text.Corpus.Target.Vocabulary[text.Corpus.Target[0][^1]]);
        Assert.Equal(word, text.Pipeline.TokenizeTarget(new("_Remove"), new(label))[^1].Word);
        Assert.Equal(expected, text.Pipeline.Render("_Remove", $"{word}^0").Text);
    }

    [Fact]
    public void A_name_keeps_its_underscore_where_the_source_has_no_shortcut() =>
        Assert.Equal("имя_файла", Assert.Single(Untrained.TokenizeTarget(new("FILE"), new("имя_файла"))).Word);

    [Theory]
    [InlineData("File \"name\" is", "tiedosto ” nimi ” on", "Tiedosto ”nimi” on")]
    [InlineData("The \"name\" is", "the “ name ” is “ x ” now", "The “name” is “x” now")]
    [InlineData("Gone,\" he said", "gone , ” he said", "Gone,” he said")]
    public void A_quotation_mark_may_be_its_own_partner(string source, string translation, string expected) => Assert.All(
        [Untrained, ToyTranslator.Trained(expected)], text => Assert.Equal(expected, text.Render(source, translation).Text));

    [Theory]
    [InlineData("• Open it", "es^1 öffnen^0", "• Es öffnen")]
    [InlineData("- Open it", "es^1 öffnen^0", "- Es öffnen")]
    [InlineData("12. Open it", "es^1 öffnen^0", "12. Es öffnen")]
    [InlineData("-5 left", "noch^2 -^0 5^1", "Noch -5")]
    public void A_bullet_stays_first(string source, string translation, string expected) =>
        Assert.Equal(expected, Untrained.Render(source, translation).Text, ignoreCase: true);

    [Fact]
    public void Copies_from_a_script_without_spaces_follow_the_target()
    {
        const string Source = "スキーマ３？はい";
        Assert.Equal("The スキーマ 3? Yes", ToyTranslator.Trained("Is it? Yes.").Render(Source, "the =0 =1 =2 yes^3").Text);
        Assert.Equal("这スキーマ３？是", ToyTranslator.Trained("ははははは？").Render(Source, "这 =0 =1 =2 是^3").Text);
    }

    [Fact]
    public void A_space_parts_Thai_sentences() =>
        Assert.Equal("ทำดี มา", Untrained.Render("Do well. Come.", "ทำ^0 ดี^1 มา^3").Text);

    [Theory]
    [InlineData("say \"a\"", "“a” ‘b’", "\" a \" \" b \"")]
    [InlineData("say \"a\" 'b'", "« Back, users’ 5“", "« back , users ’ 5 “")]
    [InlineData("say \"a\"", "Home » Files »", "home » files »")]
    [InlineData("say 'a'", "“a” ‘b’", "' a ' ' b '")]
    [InlineData("say “a”", "\"a\" «b»", "“ a ” “ b ”")]
    [InlineData("say “a” \"b\"", "\"a\" “b”", "\" a \" “ b ”")]
    public void A_quotation_mark_that_training_lacked_is_read_as_a_known_one(string training, string source, string words)
    {
        Vocabulary known = Tokenizer.Standard.ToCorpus([training], Job.Default).Vocabulary;
        Assert.Equal(words.Split(' '), Untrained.Prepare(source, known).Words.Select(token => token.Word));
    }

    [Fact]
    public void A_term_that_ends_in_a_vowel_sign_takes_no_space() =>
        Assert.Equal("ดีทำ", Untrained.Render("good do", "!ดี^0 ทำ^1").Text);

    [Fact]
    public void A_word_that_was_met_only_with_a_forced_capital_goes_by_its_ending()
    {
        TextPipeline german = ToyTranslator.Trained(
            "die Ladung, Leitung und Meldung sind da", "Sendung fehlt", "Laden geht", "-s   Die Meldung da", "und die da");
        Assert.Equal("bitte die Meldung und Sendung laden", german.Render("please", "bitte die meldung und sendung laden").Text);
    }

    [Theory]
    [InlineData("the file", "die Datei")]
    [InlineData("The File", "Die Datei")]
    [InlineData("the FILE", "die DATEI")]
    public void The_capitals_of_a_usage_message_answer_only_capitals(string source, string expected)
    {
        TextPipeline german = ToyTranslator.Trained("lies die DATEI", "lies die DATEI", "lies die DATEI", "eine Datei fehlt");
        Assert.Equal(expected, german.Render(source, "die^0 datei^1").Text);
    }

    [Fact]
    public void A_capital_I_is_dotless_where_the_vocabulary_says_so()
    {
        Vocabulary known = Tokenizer.Standard.ToCorpus(["kapalı ip"], Job.Default).Vocabulary;
        Assert.Equal(["kapalı", "ip", "it"], Untrained.Prepare("KAPALI IP IT", known).Words.Select(token => token.Word));
    }

    [Fact]
    public void Each_word_has_its_offsets()
    {
        RenderedText rendered = Untrained.Render(" Press <b>%s</b>!", "pulse^0 =1 =1 !el~Botón !^2");
        Assert.Equal(" Pulse <b>%s</b> el Botón!", rendered.Text);
        Assert.Equal([1..6, 10..12, 12..12, 17..25, 25..26], rendered.Words);
    }

    [Fact]
    public void Spacing_is_learned_from_the_target_text()
    {
        TextPipeline french = ToyTranslator.Trained("Il a dit\u00A0: «\u00A0l’eau\u00A0» est là\u202F?", "Oui, c’est \"bon\" ici.");
        Assert.Equal(
            "L’ami\u00A0: «\u00A0%s\u00A0», \"non\"\u202F?",
            french.Render("The friend: %s?", "l' ami :^2 « =3 » , \" non \" ?^4").Text);
        Assert.Equal("Er sagt „ja“ dazu", ToyTranslator.Trained("Ein „Wort“ hier").Render("He", "er sagt „ ja “ dazu").Text);
    }

    [Fact]
    public void Case_is_learned_with_its_context()
    {
        TextPipeline english = ToyTranslator.Trained(
            "We are united now.", "They stand united here.", "Stay united then.", "In the United States, I use an iPhone.",
            "The United States is big.", "THE BIG NEWS");
        Assert.Equal(
            "The big United States and I are united here, iPhone",
            english.Render("Hola", "the big united states and i are united here , iphone").Text);
    }

    [Fact]
    public void Capitals_that_the_source_language_demands_are_not_carried_over() => Assert.Equal(
        "The dog is in the garden",
        ToyTranslator.Trained("Ein Hund läuft im Garten.").Render("Der Hund ist im Garten", "the^0 dog^1 is^2 in^3 the garden^4").Text);

    [Fact]
    public void A_word_that_was_learned_in_capitals_follows_a_lower_case_source() => Assert.Equal(
        "el fichero de la ONU",
        ToyTranslator.Trained("Lee un FICHERO de la ONU").Render("the file of the un", "el fichero^1 de la onu^4").Text);

    [Fact]
    public void Turkish_capitals_are_learned() =>
        Assert.Equal("İYİ ILIK", ToyTranslator.Trained("İyi bir gün.").Render("GOOD WARM", "iyi^0 ılık^1").Text);

    [Fact]
    public void Prepared_text_is_joined_by_spaces_and_nothing_is_protected()
    {
        TextPipeline prepared = TextPipeline.Untrained(Tokenizer.Prepared);
        Assert.Equal(["<b>", "%s", "_foo", "."], prepared.Prepare("<b> %s _Foo .").Words.Select(word => word.Word));
        RenderedText rendered = prepared.Render(" <b> %s _Foo .", "=2 la .^3");
        Assert.Equal("_foo la .", rendered.Text);
        Assert.Equal([0..4, 5..7, 8..9], rendered.Words);
    }
}
