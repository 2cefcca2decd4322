namespace Firth.LanguageModels;

/// <summary>A word in a state. Answering it adds the word's score and moves the state on.</summary>
internal record struct NgramQuery(int State, int Word, float Score = 0);
