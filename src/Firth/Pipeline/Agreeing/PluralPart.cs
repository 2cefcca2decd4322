using System.Globalization;
using System.Text.Json.Serialization;
using Firth.Languages;
using Firth.Messages;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Agreeing;

/// <summary>
/// Makes the words of a plural form agree with the number that selects it. The search cannot: its source is the same for two files as
/// for five. A word that training never saw counted follows those that end as it does, if the forms which that gives are known words.
/// </summary>
internal sealed class PluralPart(Paradigm[] paradigms) : ModelPart
{
    public const string Name = "plurals";

    private const int ShortestStem = 3;

    private readonly ILookup<string, Paradigm> _byForm =
        paradigms.SelectMany(paradigm => paradigm.Forms.Values.Distinct(), (paradigm, form) => (paradigm, form))
            .ToLookup(entry => entry.form, entry => entry.paradigm);

    public static ModelPart Read(Container file, string name, ModelContents _) =>
        new PluralPart(file.GetJson($"{name}/paradigms", ParadigmJson.Default.ParadigmArray));

    /// <summary>Without rules for the language, each sample number stands for itself.</summary>
    public static string CategoryOf(LanguageTag language, decimal count) =>
        PluralRules.CategoryOf(language, count) ?? count.ToString(CultureInfo.InvariantCulture);

    /// <summary>The outcome with the forms that its source's <see cref="Segment.Count"/> asks for.</summary>
    public static Outcome Agree(ModelContents model, Segment source, Outcome outcome) =>
        source.Count is decimal count && model.Part<PluralPart>() is { } part
            ? outcome.WithEach(one => part.Agree(model, CategoryOf(LanguageTag.Parse(model.Settings.TargetLanguage), count), one))
            : outcome;

    public override void Write(ContainerWriter file, string name) =>
        file.AddJson($"{name}/paradigms", paradigms, ParadigmJson.Default.ParadigmArray);

    private Outcome Agree(ModelContents model, string category, Outcome outcome)
    {
        Token[] words = model.Text.Target.TokenizeSegment(outcome.Segment);
        string?[] forms = new string?[words.Length];
        string before = "";
        foreach (int number in Enumerable.Range(0, words.Length).Where(place => MayBeCount(outcome.Segment.Text, words[place])))
        {
            before = number > 0 ? words[number - 1].Word : "";
            bool goesOn = true;
            for (int place = number + 1; goesOn && place < words.Length && words[place].Kind == TokenKind.Word; place++)
                (forms[place], goesOn) = Counted(words[place].Word, before, category, model.TargetVocabulary);
            if (forms.Any(form => form is not null))
                break;
        }

        var revision = new Revision(outcome.Segment);
        foreach ((int place, Token word) in words.Index().Where(word => word.Item.Kind == TokenKind.Word))
        {
            string? form = forms[place] ?? Distant(word.Word, before, category);
            if (form is null || form == word.Word || word.Length != word.Word.Length)
                continue;
            int kept = form.AsSpan().CommonPrefixLength(word.Word);
            string typed = outcome.Segment.Text[word.Start..word.End], ending = form[kept..];
            ending = Casing.ShapeOf(typed) == CaseShape.Upper ? Casing.ToUpper(ending, model.Text.TargetHabits)
                : kept == 0 && char.IsUpper(typed[0]) ? Casing.Capitalise(ending, model.Text.TargetHabits)
                : ending;
            revision.Replace(word.Start, word.End, text => text.Append(typed[..kept] + ending));
        }
        return revision.IsEmpty ? outcome : (outcome with { Evidence = outcome.Evidence with { IsExactMatch = false } }).Revised(revision);
    }

    private static bool MayBeCount(string text, Token word) =>
        word.Kind == TokenKind.Variable || text.AsSpan(word.Start, word.Length) is "#";

    private static (string? Form, bool Leads) Likeliest(IEnumerable<Paradigm> known, string before, string category) =>
        known.Where(paradigm => paradigm.Forms.ContainsKey(category))
            .AggregateBy(paradigm => ((string?)paradigm.Forms[category], paradigm.Leads), 0,
                (sum, one) => sum + (one.Before == before ? 4 : 1))
            .DefaultIfEmpty().MaxBy(vote => vote.Value).Key;

    // A verb also agrees in gender, which one message cannot tell from number, and which the search has seen to in the singular.
    private string? Distant(string word, string before, string category)
    {
        Paradigm[] known = [.. _byForm[word].Where(paradigm => !paradigm.Follows)];
        string? form = category == "one" ? null : Likeliest(known, before, category).Form;
        return known.Count(paradigm => paradigm.Forms.GetValueOrDefault(category) == form) > 1 ? form : null;
    }

    private (string? Form, bool Leads) Counted(string word, string before, string category, Vocabulary known) =>
        Likeliest(_byForm[word].Where(paradigm => paradigm.Follows), before, category) is (not null, _) found
            ? found
            : ByAnalogy(word, before, category, known);

    /// <summary>Each paradigm that has a form which ends as the word does has a vote, the greater the better it fits.</summary>
    private (string? Form, bool Leads) ByAnalogy(string word, string before, string category, Vocabulary known)
    {
        Dictionary<(string?, bool), double> votes = [];
        foreach (Paradigm paradigm in paradigms.Where(paradigm => paradigm.Follows && paradigm.Forms.ContainsKey(category)))
        {
            int stem = paradigm.StemLength();
            foreach (string like in paradigm.Forms.Values.Distinct().Where(form => stem > 0 && word.AsSpan().EndsWith(form.AsSpan(stem))))
            {
                string own = word[..^(like.Length - stem)];
                string[] others = [.. paradigm.Forms.Values.Distinct().Select(form => own + form[stem..]).Where(form => form != word)];
                int attested = others.Count(form => known.Find(form) != Vocabulary.Unknown);
                int shared = word.Reverse().Zip(like.Reverse()).TakeWhile(letters => letters.First == letters.Second).Count();
                if (own.Length < ShortestStem || (attested == 0 && shared < ShortestStem))
                    continue;
                (string?, bool) choice = (own + paradigm.Forms[category][stem..], paradigm.Leads);
                votes[choice] = votes.GetValueOrDefault(choice)
                    + (Math.Pow(2, shared) * Math.Pow(30, attested - others.Length) * (paradigm.Before == before ? 4 : 1));
            }
        }
        return votes.DefaultIfEmpty().MaxBy(vote => vote.Value).Key;
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Paradigm[]))]
internal sealed partial class ParadigmJson : JsonSerializerContext;
