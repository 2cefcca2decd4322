using System.Buffers;
using System.Text;
using UtfUnknown;

namespace Firth.Input;

/// <summary>
/// Guesses the code page of text that is not UTF-8.
/// <para>
/// In Latin scripts, bytes above 127 stand alone among ASCII letters. Statistical detectors confuse those code pages on short
/// files, so each is tried, and the one whose letters best fit a single language's alphabet wins. In other scripts such bytes
/// come in runs, and the Mozilla detector tells them apart.
/// </para>
/// </summary>
internal static class LegacyEncodingGuesser
{
    private const string Punctuation = "\u00A0‘’‚“”„«»–—…•·€£°©®™§×±µ²³½ºª";

    private static readonly string[] Western =
        ["áéíóúüñ¿¡", "àâçéèêëîïôùûüœ", "äöüßé", "áàâãçéêíóôõú", "àèéìòù", "åäöé", "æøåé", "àçèéíïòóúü", "áðéíóúýþæö"];

    private static readonly string[] Central = ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"];

    // The commonest come first, and win ties.
    private static readonly (int CodePage, string[] Alphabets)[] LatinCodePages =
    [
        (1252, Western), (1250, Central), (28592, Central), (1254, ["çğıİöşüâ"]), (1257, ["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"]),
        (28605, Western), (10000, Western), (850, Western),
    ];

    /// <summary>Whether the bytes above 127 mostly form UTF-8, so that the others are damage and not another encoding.</summary>
    public static bool IsMostlyUtf8(ReadOnlySpan<byte> sample)
    {
        int balance = 0;
        for (int next; (next = sample.IndexOfAnyExceptInRange((byte)0, (byte)127)) >= 0;)
        {
            OperationStatus status = Rune.DecodeFromUtf8(sample[next..], out _, out int length);
            balance += status == OperationStatus.Done ? 1 : -1;
            sample = sample[(next + length)..];
        }

        return balance >= 0;
    }

    /// <summary>The likeliest encoding, or null if none is likely.</summary>
    public static Encoding? Guess(ReadOnlySpan<byte> sample)
    {
        (int high, int inRuns, int commonHanzi) = (0, 0, 0);
        for (int i = 0; i < sample.Length; i++)
        {
            high += sample[i] >> 7;
            inRuns += i > 0 && (sample[i - 1] & sample[i]) > 127 ? 1 : 0;
        }

        (Encoding latin, double fit) = BestLatin(sample);
        if (inRuns * 3 < high && fit > 0.5 || fit == 1 && inRuns * 2 <= high)
            return latin;

        for (int i = 0; i + 1 < sample.Length; i += 1 + (sample[i] >> 7))
            commonHanzi += sample[i] is (>= 0xB0 and <= 0xD7) or 0xA1 or 0xA3 && sample[i + 1] >= 0xA1 ? 2 : 0;
        DetectionDetail? detected = CharsetDetector.DetectFromBytes(sample).Detected;
        Encoding? named = detected is null ? null : Encodings.Find(detected.EncodingName);
        if (detected?.Confidence >= 0.7 && named is not null)
            return named;
        if (commonHanzi >= 0.9 * high)
            return Encodings.Get(54936);
        if (inRuns * 3 < high)
            return latin;
        return detected?.Confidence >= 0.4 && LatinCodePages.All(page => page.CodePage != named?.CodePage) ? named : null;
    }

    private static (Encoding Encoding, double Fit) BestLatin(ReadOnlySpan<byte> sample)
    {
        (int CodePage, double Fit) best = (1252, 0);
        foreach ((int codePage, string[] alphabets) in LatinCodePages)
        {
            string text = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString(sample);
            double fit = alphabets.Max(alphabet => Fit(text, alphabet));

            // A rarer code page must do clearly better, since foreign names spoil any fit a little.
            if (fit > best.Fit + (codePage == 1252 ? 0 : 0.1))
                best = (codePage, fit);
        }

        return (Encodings.Get(best.CodePage), best.Fit);
    }

    /// <summary>The share of the characters beyond ASCII that could stand where they do in a language with this alphabet.</summary>
    private static double Fit(string text, string alphabet)
    {
        (int all, int plausible) = (0, 0);
        for (int i = 0; i < text.Length; i++)
        {
            char current = text[i];
            if (char.IsAscii(current))
                continue;
            (char before, char after) = (i > 0 ? text[i - 1] : ' ', i + 1 < text.Length ? text[i + 1] : ' ');
            bool insideWord = char.IsLetter(before) && char.IsLetter(after);
            bool fits = Punctuation.Contains(current)
                ? !insideWord || current is '’' or '\u00A0' or '–' or '—' or '·'
                : alphabet.Contains(char.ToLowerInvariant(current)) && !(char.IsUpper(current) && char.IsLower(before));
            all++;
            plausible += fits ? 1 : 0;
        }

        return (double)plausible / Math.Max(all, 1);
    }
}
