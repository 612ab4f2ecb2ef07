\name{trimem}
\alias{trimem}
\alias{trimem-package}
\alias{trimem.default}
\alias{trimem.formula}
\alias{update.trimem}
\title{Fit Sparse Clusters or Regressions Among Garbage Rows}
\description{
Finds the groups in a table, the columns that matter and the rows that are garbage. Whatever is not given is chosen from
the table. The work is done by Java 17 or later, which is sought in \env{JAVA_HOME} or else on the \env{PATH}.
}
\usage{
trimem(x, ...)

\method{trimem}{formula}(formula, data = environment(formula), model = NULL, ...,
       subset = NULL, weights = NULL, offset = NULL, contrasts = NULL,
       na.action = NULL)

\method{trimem}{default}(x, y = NULL, model = NULL, ...,
       subset = NULL, weights = NULL, offset = NULL)

\method{update}{trimem}(object, formula., ...)
}
\arguments{
\item{x}{A matrix, a data frame, or a sparse matrix such as a \code{dgCMatrix}, which stays sparse. \code{NA} is a hole.}
\item{y}{The response of a regression. Of a factor's two levels, the second counts as 1; more make it multinomial. It may be
  \code{cbind(successes, failures)}, as in \code{\link{glm}}, or a \code{Surv} object that is censored on the right.}
\item{formula}{As in \code{\link{lm}}, and with no left-hand side for clusters. Rows with \code{NA} stay in the fit. In
  a regression, a factor becomes dummies against its commonest level (see \code{baseline}), and a \code{difftime} is a number of its units.
  The response is dropped from the right-hand side, with a warning.}
\item{data}{The data frame of the formula's variables.}
\item{model}{\code{"gmm"} for clusters, \code{"missing"} for one regression, \code{"mor"} for a mixture of regressions,
  or a plugin's. The default is \code{"gmm"} with no response; with one it is \code{"missing"}, or \code{"mor"} if
  \code{components}, \code{gating} or \code{common} ask for a mixture.}
\item{...}{Any option of the command \command{trimem fit}, with \code{_} for \code{-}, but those for files and
  \code{compare}. Among them:
  \describe{
  \item{\code{components}}{A number, or a range such as \code{1:6}.}
  \item{\code{sparsity}}{The number of columns to select.}
  \item{\code{trim}}{The largest share of bad rows to withstand, 0.25 by default. With 0, no row is set aside.}
  \item{\code{family}}{A name: \code{"gaussian"}, \code{"binomial"}, \code{"multinomial"}, \code{"poisson"},
    \code{"negative-binomial"}, \code{"zero-inflated-poisson"}, \code{"gamma"}, \code{"tweedie"}, \code{"weibull"} or
    \code{"log-normal"}; or \code{gaussian}, \code{binomial}, \code{poisson} or \code{Gamma("log")}. The default
    follows the response: binomial for two levels or 0 and 1, multinomial for more levels, Weibull for \code{Surv},
    and otherwise Gaussian.}
  \item{\code{baseline}}{\code{"commonest"}, the default; \code{"first"}, for each factor's own first level as in
    \code{\link{glm}}; or levels named by their columns.}
  \item{\code{keep}, \code{common}, \code{gating}, \code{adjust}, \code{subject}}{Columns of \code{data}, as names or as in
    \code{~ age + sex}: always in the fit; with one coefficient for all components; on which the components' weights
    depend; whose effect is not to make clusters; and naming each row's subject, which may also be a vector.}
  \item{\code{folds}}{Repeats the whole fit on so many folds, for \code{held_out}.}
  \item{\code{fdr}}{The share of the \code{discoveries} that may be false, 0.1 by default.}
  \item{\code{covariance}, \code{tails}}{Of clusters: \code{"shared"} or \code{"own"}; \code{"normal"} or \code{"heavy"}.}
  \item{\code{transform}}{Of clusters: \code{"none"}, \code{"log"}, or \code{"counts"} for rows of unequal depth.}
  \item{\code{bootstrap}}{How often to repeat the fit on resampled rows, for intervals.}
  \item{\code{seed}}{The seed of every random choice, 1 by default. \code{\link{set.seed}} has no effect.}
  \item{\code{plugins}}{Plugin jars, or folders of them.}
  \item{\code{progress}}{Whether a long fit shows its progress. By default it does in an interactive session.}
  }}
\item{subset}{The rows to fit, as in \code{\link{lm}}. Results count these rows only.}
\item{contrasts}{How the named factors are coded, as in \code{\link{lm}}. The fit keeps them for new rows.}
\item{na.action}{\code{\link{na.omit}}, \code{\link{na.exclude}} or \code{\link{na.fail}}. By default rows with \code{NA} stay in.}
\item{object, formula.}{A fit, and the changes to its formula, as in \code{\link{update}}.}
\item{weights}{How many times each row counts; fractions too.}
\item{offset}{Added to a regression's linear predictor. A formula may also hold an \code{\link{offset}}.}
}
\details{
Notes on what was guessed or left out arrive as messages, and reasons to distrust the fit as warnings. An interrupt
cancels the fit. \env{TRIMEM_JAVA_OPTS} adds options for Java, such as \code{-Xmx8g}.
}
\value{
A list of class \code{"trimem"}, which \code{\link{saveRDS}} can keep. It holds the table, as \code{\link{lm}} does, and:
\item{model}{The model's name.}
\item{selected}{The selected columns, the most important first. A dummy is named \code{column=level}.}
\item{discoveries}{The short list to report: the \code{columns} that the data cannot tell apart, and the
  \code{probability} that one of them matters.}
\item{held_out}{With \code{folds}, the scores on the rows left out.}
\item{outliers}{The positions of the rows set aside.}
\item{proportions}{Each component's share of the good rows, the largest first.}
\item{rows}{What \code{\link{predict.trimem}} says of the fitted rows, with \code{type = "rows"}.}
\item{result}{The content of the model file.}
}
\seealso{\code{\link{predict.trimem}}, \code{\link{summary.trimem}}, \code{\link{trimem_report}}}
\examples{
fit <- trimem(Ozone ~ ., data = airquality)
fit
coef(fit)

clusters <- trimem(faithful, components = 2)
plot(clusters)
}
