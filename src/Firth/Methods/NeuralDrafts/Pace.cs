namespace Firth.Methods.NeuralDrafts;

/// <summary>
/// Fits a training run into its time, however the load of the machine changes. The learning rate falls with the share of the steps
/// that is done, so a run that is shortened on the way still ends with small steps.
/// </summary>
/// <param name="budget">The time for all the steps. A resumed run has the share of it that its remaining steps had.</param>
/// <param name="resumedAt">The steps that were done before the clock started.</param>
/// <param name="planned">The steps that were expected to fit.</param>
/// <param name="fewest">So many are taken even if the time is up.</param>
/// <param name="most">No more are of use.</param>
internal sealed class Pace(TimeSpan budget, int resumedAt, int planned, int fewest, int most)
{
    public int StepsThatFit(int done, TimeSpan elapsed)
    {
        TimeSpan own = budget * (1 - ((double)resumedAt / planned));
        return (int)Math.Max(done, Math.Clamp(resumedAt + ((done - resumedAt) * (own / elapsed)), fewest, most));
    }
}
