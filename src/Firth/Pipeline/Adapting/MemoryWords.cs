using Firth.Decoding;
using Firth.Memory.Indexing;
using Firth.Pipeline.Core;
using Firth.Text.Rendering;

namespace Firth.Pipeline.Adapting;

/// <summary>Turns a sentence's target ids into a memory's and back. They differ only for words that the model lacks.</summary>
internal sealed class MemoryWords(Sentence sentence, GrowingVocabulary words)
{
    public GrowingVocabulary Vocabulary => words;

    public static void AttachTo(Draft draft)
    {
        if (draft.Sentence.Attached<MemoryWords>() is null)
            draft.Sentence.Attach(new MemoryWords(draft.Sentence, draft.Memory.TargetWords));
    }

    /// <summary>
    /// The sentence's id for a word of a pair's target. The model can't know how a new word is written, but the pair shows any capitals.
    /// </summary>
    public static int Take(Draft draft, Entry pair, int place)
    {
        int word = pair.Target[place];
        if (!draft.Memory.TargetWords.IsNew(word))
            return word;
        int id = draft.Sentence.TargetId(draft.Memory.TargetWords[word]);
        string text = pair.Text.Target;
        if (!draft.Model.Text.Tokenizer.IsPrepared && !draft.WrittenForms.ContainsKey(id)
            && GivenCase.OfCorrectedWord(text, draft.Model.Text.Target.Tokenize(text), place) is { } typed)
            draft.WrittenForms[id] = typed;
        return id;
    }

    /// <summary>The memory's id for one of the sentence's. A gap stays as it is.</summary>
    public int InMemory(int id) => sentence.IsKnownTarget(id) ? id : words.Find(sentence.TargetSpelling(id));
}
