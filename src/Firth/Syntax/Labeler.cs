using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Syntax;

/// <summary>
/// Names the arcs of a finished tree, from left to right. Labelling apart from the search keeps the search to three classes, and
/// lets each label see the whole tree.
/// </summary>
internal sealed class Labeler(LabelSet relations, LinearModel model)
{
    private const string RootRelation = "root";
    private const int Passes = 8;
    private const int Margin = 40;
    private const int WeightsPerWord = 15;
    private const double DropoutShare = 0.2;

    public static Labeler Train(Treebank treebank, Node[][] nodes, Job job)
    {
        var relations = new LabelSet(
            treebank.Words.Where(word => word.Head != 0).Select(word => word.Relation).DefaultIfEmpty(Treebank.UnspecifiedRelation));
        var perceptron = new Perceptron(relations.Count, treebank.WordCount * WeightsPerWord);
        var learner = new Labeler(relations, perceptron.Current);
        var random = new SeededRandom(job.Seed, stream: 2);
        foreach (int index in treebank.Schedule(Passes, job))
        {
            GoldSentence example = treebank.Examples[index];
            learner.Label(nodes[index], example.Heads, Dropout.Draw(ref random, DropoutShare), (word, features, scores) =>
                perceptron.Teach(features, scores, relations.Find(example.Words[word].Relation), Margin));
            perceptron.Tick();
        }

        return new(relations, perceptron.Average());
    }

    public static Labeler Read(Container file, string name)
    {
        LabelSet relations = LabelSet.Read(file, $"{name}/relations");
        return new(relations, LinearModel.Read(file, $"{name}/weights", relations.Count));
    }

    public void Write(ContainerWriter file, string name)
    {
        relations.Write(file, $"{name}/relations");
        model.Write(file, $"{name}/weights");
    }

    /// <summary>Each word's relation. Like the nodes, the heads count positions from 1; the result counts from 0.</summary>
    public string[] Label(Node[] nodes, int[] heads, Dropout dropout = default, DecisionObserver? observer = null)
    {
        string[] labels = new string[heads.Length - 1];
        Family[] families = Family.Of(nodes, heads);
        var features = new FeatureList(stackalloc uint[FeatureList.Capacity]);
        short[] buffer = new short[model.Width];
        ReadOnlySpan<short> scores = buffer.AsSpan(0, relations.Count);
        for (int word = 1; word < heads.Length; word++)
        {
            if (heads[word] == 0)
            {
                labels[word - 1] = RootRelation;
                continue;
            }

            features.Clear();
            DescribeArc(ref features, nodes, word, heads[word]);
            DescribeFamily(ref features, nodes, families, word, heads);
            features.Thin(dropout);
            model.Score(features.Hashes, buffer);
            observer?.Invoke(word - 1, features.Hashes, scores);

            int relation = LinearModel.Best(scores);
            labels[word - 1] = relations[relation];
            families[word].Relation = families[heads[word]].LatestRelation = (ulong)relation + 1;
            families[heads[word]].Relations |= 1ul << relation;
        }

        return labels;
    }

    private static void DescribeArc(ref FeatureList features, Node[] nodes, int position, int headPosition)
    {
        ref readonly Node word = ref nodes[position], head = ref nodes[headPosition];
        ulong side = position < headPosition ? 1ul : 0;
        features.Add(side, word.Word);
        features.Add(side, word.Doubt);
        features.Add(side, word.Ending);
        features.Add(side, head.Word);
        features.Add(side, head.Doubt);
        features.Add(side, head.Ending, word.Universal);
        features.Add(side, word.Tag, head.Tag);
        features.Add(side, word.Word, head.Universal);
        features.Add(side, word.Universal, head.Word);
        features.Add(word.Word, head.Word);
        features.Add(word.Word, word.Tag);
        features.Add(side, word.Universal, head.Universal, Node.Band(Math.Abs(headPosition - position)));
        features.Add(side, word.Universal, nodes[position - 1].Word);
        features.Add(side, word.Universal, nodes[position + 1].Word);
        features.Add(side, word.Tag, nodes[position - 1].Tag, nodes[position + 1].Tag);
    }

    private static void DescribeFamily(ref FeatureList features, Node[] nodes, Family[] families, int position, int[] heads)
    {
        ref readonly Family own = ref families[position], parent = ref families[heads[position]];
        ref readonly Node word = ref nodes[position], head = ref nodes[heads[position]], marker = ref nodes[own.First];
        ref readonly Node previous = ref nodes[own.PreviousSibling], next = ref nodes[own.NextSibling];
        ulong arc = (word.Universal << 32) + (head.Universal << 1) + (position < heads[position] ? 1ul : 0);
        features.Add(arc, marker.Word);
        features.Add(arc, marker.Tag, nodes[own.Second].Tag);
        features.Add(arc, nodes[own.Second].Word);
        features.Add(arc, nodes[own.Last].Tag);
        features.Add(arc, own.Tags);
        features.Add(arc, own.Relations);
        features.Add(own.Relations, word.Tag);
        features.Add(marker.Word, head.Word);
        features.Add(marker.Word, word.Word);
        features.Add(marker.Word, word.Tag, head.Tag);
        features.Add(arc, parent.LatestRelation);
        features.Add(arc, parent.Relations);
        features.Add(arc, parent.Relation);
        features.Add(arc, parent.Tags, head.Tag);
        features.Add(arc, nodes[parent.First].Word);
        features.Add(arc, nodes[heads[heads[position]]].Tag);
        features.Add(arc, previous.Word);
        features.Add(arc, next.Word);
        features.Add(arc, next.Tag, head.Tag);
        features.Add(arc, next.Universal, head.Word);
        features.Add(arc, next.Universal, nodes[families[own.NextSibling].First].Universal, previous.Universal);
    }

    /// <summary>The positions of a word's dependents and siblings, 0 where it has none, and the labels given so far.</summary>
    private struct Family
    {
        public int First, Second, Last, PreviousSibling, NextSibling;

        /// <summary>Sets of bits, over the dependents.</summary>
        public ulong Tags, Relations;

        public ulong Relation, LatestRelation;

        public static Family[] Of(Node[] nodes, int[] heads)
        {
            var families = new Family[heads.Length];
            for (int word = 1; word < heads.Length; word++)
            {
                if (heads[word] == 0)
                    continue;
                ref Family parent = ref families[heads[word]];
                if (parent.First == 0)
                    parent.First = word;
                else
                    families[parent.Last].NextSibling = word;
                if (parent.Last == parent.First)
                    parent.Second = word;
                (families[word].PreviousSibling, parent.Last) = (parent.Last, word);
                parent.Tags |= 1ul << (int)nodes[word].Universal;
            }

            return families;
        }
    }
}
