package montecarlo.method.bayes;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.model.Statement;
import montecarlo.model.posterior.ModelParameter;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.model.posterior.Peak;
import montecarlo.model.posterior.Supports;
import montecarlo.sampling.bayes.Pilot;
import montecarlo.script.Script;

/** Each sampler as a script. It leaves its draws in p. */
record SamplerScript(ModelScript model, SetUp setUp) {
    private static final int BATCH = 20_000;
    private static final int CHAINS = 200;

    void rejection() {
        Script script = model.script;
        model.function(false, BATCH);
        script.comment("Keep each draw of the prior with probability likelihood / maximum likelihood");
        script.assign("log_bound", setUp.logBound());
        script.lines(
                        "kept <- NULL\nproposals <- 0\nwhile (NROW(kept) < $1) {",
                        "kept = np.empty(($2, 0))\nproposals = 0\nwhile kept.shape[1] < $1:",
                        setUp.n,
                        model.packed().size())
                .indent();
        script.assign("n", BATCH);
        model.draw(List.of());
        script.lines("""
            accept <- log(runif(n)) < log_likelihood(p) - log_bound
            kept <- rbind(kept, p[accept, , drop = FALSE])
            proposals <- proposals + n""", """
            accept = np.log(rng.random(n)) < log_likelihood(p) - log_bound
            kept = np.hstack([kept, p[:, accept]])
            proposals += n""").outdent().lines("}", "");
        script.print("acceptanceRate", "nrow(kept) / proposals", "kept.shape[1] / proposals");
        script.lines("p <- kept[1:$1, , drop = FALSE]", "p = kept[:, :$1]", setUp.n);
    }

    void importance() {
        Script script = model.script;
        model.function(true, setUp.n);
        setUp.typedProposal.ifPresentOrElse(this::typed, this::fitted);
        script.comment("Weigh each draw by prior times likelihood over the proposal's density");
        script.lines(
                "log_w <- log_posterior(p) - log_q\nw <- exp(log_w - max(log_w, na.rm = TRUE))\nw[is.na(w)] <- 0",
                "log_w = log_posterior(p) - log_q\nw = np.nan_to_num(np.exp(log_w - np.nanmax(log_w)))");
        script.print("ess", "sum(w)^2 / sum(w^2)", "w.sum()**2 / (w**2).sum()");
        script.print("logEvidence", "max(log_w, na.rm = TRUE) + log(mean(w))", "np.nanmax(log_w) + np.log(w.mean())");
        script.lines("p <- p[w > 1e-30, , drop = FALSE]\nw <- w[w > 1e-30]", "p, w = p[:, w > 1e-30], w[w > 1e-30]");
    }

    private void typed(ParameterDraws proposal) {
        model.script.comment("Draw from the proposal").assign("n", setUp.n);
        model.draw(proposal.lines());
        Set<String> replaced = proposal.lines().stream().map(Statement::name).collect(Collectors.toSet());
        model.script.assign(
                "log_q",
                model.logDensity(Stream.concat(
                                proposal.lines().stream(),
                                model.priors().stream().filter(line -> !replaced.contains(line.name())))
                        .toList()));
    }

    private void fitted() {
        List<ModelParameter> parameters = setUp.posterior.parameters();
        if (parameters.stream().anyMatch(ModelParameter::isDiscrete)
                || !model.packed().equals(setUp.posterior.names())) {
            model.script.comment("The prior serves as the proposal here").assign("n", setUp.n);
            model.draw(List.of());
            model.script.assign("log_q", model.logDensity(model.priors()));
            return;
        }
        int size = parameters.size();
        Pilot pilot = setUp.pilot();
        Script script = model.script
                .comment(
                        "The proposal: a t with 4 degrees of freedom, with the mean and covariance that a pilot run found")
                .assign("n", setUp.n);
        script.assign(
                "centre",
                script.vector(IntStream.range(0, size).mapToDouble(pilot::mean).toArray()));
        script.lines(
                """
            root <- chol(matrix($1, $2))
            noise <- matrix(rnorm(n * $2), n) / sqrt(rchisq(n, 4) / 4)
            p <- sweep(noise %*% root, 2, centre, "+")
            log_q <- lgamma((4 + $2) / 2) - $2 / 2 * log(4 * pi) - sum(log(diag(root))) - (4 + $2) / 2 * log1p(rowSums(noise^2) / 4)""",
                """
            root = np.linalg.cholesky(np.reshape($1, ($2, $2)))
            noise = rng.standard_normal(($2, n)) / np.sqrt(rng.chisquare(4, n) / 4)
            p = np.reshape(centre, ($2, 1)) + root @ noise
            log_q = stats.multivariate_t(np.zeros($2), df=4).logpdf(noise.T) - np.log(np.diag(root)).sum()""",
                script.vector(IntStream.range(0, size * size)
                        .mapToDouble(i -> pilot.covariance(i / size, i % size))
                        .toArray()),
                size);
    }

    void resample(int size) {
        model.script
                .comment("Resample by weight")
                .lines(
                        "p <- p[sample.int(nrow(p), $1, replace = TRUE, prob = w), , drop = FALSE]",
                        "p = p[:, rng.choice(p.shape[1], $1, p=w / w.sum())]",
                        size);
    }

    /** @param start one value for each of the posterior's parameters */
    void metropolis(double[] start) {
        List<ModelParameter> parameters = setUp.posterior.parameters();
        if (parameters.stream().anyMatch(parameter -> parameter.isListed() && !Supports.isWhole(parameter.prior()))
                || !model.packed().equals(setUp.posterior.names())) {
            throw ModelScript.unprintable(
                    "chains on a table of fractions, or on an array with elements that no observation depends on");
        }
        Script script = model.script;
        model.function(true, CHAINS);
        Peak top = setUp.inference.survey().top();
        int size = start.length;
        script.comment(
                "Random-walk Metropolis along one direction at a time. Many short chains run side by side, which is quick here");
        script.assign("chains", CHAINS)
                .assign("warm_up", 200)
                .assign("sweeps", Math.max(50, (setUp.n + CHAINS - 1) / CHAINS));
        script.assign(
                "whole",
                script.vector(parameters.stream()
                        .mapToDouble(parameter -> parameter.isDiscrete() ? 1 : 0)
                        .toArray()));
        script.lines(
                """
            p <- matrix($1, chains, $3, byrow = TRUE)
            directions <- diag($2, $3)
            current <- log_posterior(p)
            kept <- vector("list", sweeps)
            for (step in 1:(warm_up + sweeps)) {
              for (j in 1:$3) {
                jump <- outer(rnorm(chains, sd = 2.4), directions[j, ])
                jump[, whole == 1] <- round(jump[, whole == 1])
                candidate <- log_posterior(p + jump)
                accept <- log(runif(chains)) < candidate - current
                p <- p + accept * jump
                current[accept] <- candidate[accept]
              }
              if (step > warm_up) kept[[step - warm_up]] <- p
              else if (step %% 25 == 0) directions <- chol(cov(p) + diag(whole / 4, $3))  # tuned in warm-up only
            }
            p <- do.call(rbind, kept)""",
                """
            p = np.tile(np.reshape($1, ($3, 1)), chains).astype(float)
            directions = np.eye($3) * $2
            current = log_posterior(p)
            kept = []
            for step in range(1, warm_up + sweeps + 1):
                for j in range($3):
                    jump = np.outer(directions[j], rng.normal(0, 2.4, chains))
                    jump = np.where(np.reshape(whole, ($3, 1)) == 1, np.round(jump), jump)
                    candidate = log_posterior(p + jump)
                    accept = np.log(rng.random(chains)) < candidate - current
                    p = p + accept * jump
                    current = np.where(accept, candidate, current)
                if step > warm_up:
                    kept.append(p)
                elif step % 25 == 0:  # tuned in warm-up only
                    directions = np.linalg.cholesky(np.cov(p) + np.eye($3) * whole / 4).T
            p = np.hstack(kept)""",
                script.vector(IntStream.range(0, size)
                        .mapToDouble(i ->
                                parameters.get(i).isListed() ? parameters.get(i).value(start[i]) : start[i])
                        .toArray()),
                script.vector(IntStream.range(0, size)
                        .mapToDouble(i -> Double.parseDouble(Text.number(
                                top.sd(i) * Math.exp(parameters.get(i).logStretch(top.point()[i])) / 2, 2)))
                        .toArray()),
                size);
    }
}
