"""A scikit-learn user's script, which chooses its own size.  usage: everyday.py gmm|missing TABLE"""

import sys
import warnings

import pandas as pd

warnings.simplefilter("ignore")
frame = pd.read_csv(sys.argv[2])
frame = frame.fillna(frame.median()) if frame.isna().any(axis=None) else frame
cells = frame.to_numpy(float)
cells = (cells - cells.mean(0)) / cells.std(0)

if sys.argv[1] == "gmm":
    from sklearn.decomposition import PCA
    from sklearn.mixture import GaussianMixture

    scores = PCA(min(20, cells.shape[1]), random_state=0).fit_transform(cells)
    print(min(range(1, 16), key=lambda count: GaussianMixture(count, random_state=0).fit(scores).bic(scores)))
else:
    from sklearn.linear_model import LassoCV

    print(LassoCV(n_jobs=-1).fit(cells[:, :-1], cells[:, -1]).alpha_)
